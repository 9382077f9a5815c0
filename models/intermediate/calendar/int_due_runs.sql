-- R35. The runs that are due by `to_day`. A run's cut-off is the start of its day.
-- One row per day and run type.

{{ config(materialized='view', tags='due_runs') }}

select
    operating_day,
    run_type,
    due_day,
    {{ midnight_utc('due_day') }} as cut_off_utc
from {{ due_days(ref('int_days'), ref('int_calendar')) }} as due
