-- Who has a resource in any run of each day.
-- One row per day, QSE and resource entity.

select distinct
    operating_day,
    qse,
    resource_entity
from {{ published('fct_resource_intervals') }}
semi join {{ ref('int_run_days') }} using (run_id, operating_day)
where {{ in_run() }}
