-- Protocols 11.5.2(1). Generation by resource, resource entity, QSE, settlement point and UFE zone, whether it
-- was supplied as `generation` or came from ERCOT-polled meters.

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    flows.resource_id,
    flows.resource_entity,
    flows.qse,
    flows.settlement_point,
    flows.ufe_zone,
    {{ total_mwh('flows.energy_mwh', "flows.flow = 'generation'") }} as generation_mwh,
    {{ total_mwh('flows.energy_mwh', "flows.flow = 'wsl'") }} as wsl_mwh,
    {{ total_mwh('flows.energy_mwh', "flows.flow = 'colocated_load'") }} as colocated_mwh
from {{ ref('int_resource_flows') }} as flows
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
group by all
