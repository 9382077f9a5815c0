-- R35. The published runs of each day, in the order of their as-of times and then of publishing.
-- One row per day and run.

{% set in_order = 'partition by days.operating_day order by runs.as_of_utc, runs.run_number' %}

select
    days.operating_day,
    runs.run_id,
    runs.run_number,
    runs.run_type,
    runs.scope,
    runs.as_of_utc,
    lag(runs.run_id) over ({{ in_order }}) as previous_run_id,
    lag(runs.run_type) over ({{ in_order }}) as previous_run_type,
    lead(runs.run_id) over ({{ in_order }}) is null as is_latest
from {{ source('published', 'dim_runs') }} as runs
inner join {{ ref('int_days') }} as days on days.operating_day between runs.from_day and runs.to_day
where runs.as_of_utc <= {{ as_of_time() }}
