-- Protocols 11.1.6 and 11.1.8. The netting of each resource site, and of each NOIE's tie lines.

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    site_id,
    flows.site_type,
    sites.tdsp,
    sites.ufe_zone,
    flows.poi_generation_mwh,
    flows.poi_load_mwh,
    flows.wsl_charging_mwh,
    flows.grid_or_colocated_mwh,
    flows.excluded_mwh,
    flows.net_generation_mwh,
    flows.net_load_mwh,
    noies.metered_load_mwh as noie_metered_load_mwh,
    noies.own_tlf as noie_tlf,
    noies.own_losses_mwh as noie_losses_mwh
from {{ ref('int_eps_site_flows') }} as flows
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
inner join {{ ref('int_eps_site_days') }} as sites using (operating_day, site_id)
left join {{ ref('int_eps_area_loads') }} as noies using (operating_day, interval_number, site_id)
where flows.site_type = 'resource' or noies.site_type = 'noie'
