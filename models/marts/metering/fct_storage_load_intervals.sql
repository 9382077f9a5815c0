-- Protocols 11.1.6 and 11.1.12. The load of each storage or CLR point, sorted by how it is settled.

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    storage.site_id,
    point_id,
    storage.point_type,
    storage.treatment,
    storage.resource_id,
    storage.esi_id,
    storage.load_mwh as total_load_mwh,
    storage.auxiliary_mwh,
    storage.charging_mwh,
    storage.wsl_mwh,
    storage.non_wsl_charging_mwh,
    storage.uncovered_mwh,
    storage.accumulator_balance_mwh,
    storage.grid_supplied_mwh,
    storage.colocated_mwh,
    nodal.grid_supplied_aml_mwh,
    nodal.nodal_load_mwh
from {{ ref('int_eps_storage_loads') }} as storage
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
left join {{ ref('int_eps_nodal_loads') }} as nodal using (operating_day, interval_number, point_id)
