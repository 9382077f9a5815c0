-- The segments that any run has on each day. A segment has all of a day's intervals, so the first stands for the day.
-- One row per day and segment.

select distinct
    operating_day,
    {{ segment_columns() }},
    ufe_category
from {{ published('fct_load_segment_intervals') }}
semi join {{ ref('int_run_days') }} using (run_id, operating_day)
where interval_number = 1 and {{ in_run() }}
