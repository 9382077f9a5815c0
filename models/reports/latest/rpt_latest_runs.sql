-- R35. The run that stands for each day.

select
    operating_day,
    run_id,
    run_type,
    scope,
    as_of_utc
from {{ ref('int_run_days') }}
where is_latest
