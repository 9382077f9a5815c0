-- Protocols 11.1.11(1)(c) and (2). The extract of ERCOT-read resource IDs, by channel, with SCADA.

with

channels as (
    select * from {{ by_flow(ref('int_eps_resources')) }}
),

scada as (
    select
        operating_day,
        scada.interval_number,
        points.site_id,
        scada.channel as flow,
        {{ mwh('sum(scada.mwh)') }} as site_scada_mwh
    from {{ ref('stg_eps_scada') }} as scada
    inner join {{ ref('int_eps_point_days') }} as points using (operating_day, point_id)
    where points.is_at_poi
    group by all
)

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    resource_id,
    flow as channel,
    site_id,
    channels.resource_entity,
    channels.qse,
    channels.tdsp,
    registered.lse,
    channels.energy_mwh,
    scada.site_scada_mwh,
    signals.mwh as signal_mwh,
    channels.split_basis,
    {{ fraction('channels.split_ratio') }} as split_ratio
from channels
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
left join scada using (operating_day, interval_number, site_id, flow)
left join {{ ref('stg_eps_split_signals') }} as signals using (operating_day, interval_number, site_id, resource_id)
left join {{ ref('int_eps_premises') }} as registered using (operating_day, site_id, esi_id)
