-- Starts a day early, so that a resource that falls silent can be reported.

with days as (
    select * from {{ as_of(
        input_table('generation'), key=['resource_id', 'operating_day', 'flow'], where=in_run(days_before=1)
    ) }}
)

select
    operating_day,
    interval_number,
    resource_id,
    flow,
    resource_entity,
    qse,
    settlement_point,
    ufe_zone,
    energy_mwh
from {{ by_interval('days', 'energy_mwh') }}
