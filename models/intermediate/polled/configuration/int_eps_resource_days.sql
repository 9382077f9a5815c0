-- The resources that are polled, on the run's days and on the day before, so that one that ends can be reported.
-- One row per day and resource.

with days as (
    select operating_day from {{ ref('int_calendar') }}
    where {{ in_run(days_before=1) }}
)

select distinct
    days.operating_day,
    owners.resource_id
from {{ ref('stg_eps_owners') }} as owners
inner join days on {{ covers('owners', 'days.operating_day') }}
