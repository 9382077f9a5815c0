-- Protocols 11.1.4(2), 11.1.5 and 11.1.11(1)(c). Each channel of each metering point, with where its value came from.

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    site_id,
    sites.tdsp,
    point_id,
    channel,
    chosen.value_source,
    chosen.meter_id,
    chosen.proxy_day,
    chosen.metered_mwh,
    cast(chosen.compensation_pct as double) as compensation_pct,
    chosen.mwh as compensated_mwh,
    scada.mwh as scada_mwh
from {{ ref('int_eps_values') }} as chosen
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
inner join {{ ref('int_eps_site_days') }} as sites using (operating_day, site_id)
left join {{ ref('stg_eps_scada') }} as scada using (operating_day, interval_number, point_id, channel)
