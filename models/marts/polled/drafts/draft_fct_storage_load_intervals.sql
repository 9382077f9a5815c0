-- Protocols 11.1.6 and 11.1.12. The load of each storage or CLR point, sorted by how it is settled.

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    points.site_id,
    point_id,
    points.point_type,
    points.treatment,
    points.resource_id,
    points.esi_id,
    points.load_mwh as total_load_mwh,
    points.auxiliary_mwh,
    points.charging_mwh,
    points.wsl_mwh,
    points.non_wsl_charging_mwh,
    points.uncovered_mwh,
    points.accumulator_balance_mwh,
    points.grid_supplied_mwh,
    points.colocated_mwh,
    nodal.grid_supplied_aml_mwh,
    nodal.nodal_load_mwh,
    points.accumulator_poi_lead_mwh
from {{ ref('int_eps_storage_loads') }} as points
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
left join {{ ref('int_eps_nodal_loads') }} as nodal using (operating_day, interval_number, point_id)
