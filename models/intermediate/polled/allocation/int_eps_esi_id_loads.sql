-- Protocols 11.1.10(1)(a). The load that ERCOT puts on ESI IDs: an owner's share of net load (11.1.7), charging
-- that the grid supplied (NPRR1188) or that an accumulator left without WSL treatment (NPRR995), excluded loads
-- (11.1.6(6)(c)), radial points (11.1.9), and a NOIE's tie lines less its own losses (11.1.8, R33).
-- One row per site, ESI ID and interval that is netted.

{% set parts = [
    (ref('int_eps_resources'), 'esi_id', 'load_mwh', 'true'),
    (ref('int_eps_storage_loads'), 'esi_id', 'grid_supplied_mwh', "treatment = 'grid_or_colocated'"),
    (ref('int_eps_storage_loads'), 'esi_id', 'uncovered_mwh',
        "treatment = 'wsl' and accumulator_balance_mwh is not null"),
    (ref('int_eps_point_flows'), 'excluded_esi_id', 'excluded_mwh', "is_netted and site_type = 'resource'"),
    (ref('int_eps_point_flows'), 'esi_id', 'load_mwh', "is_netted and point_type = 'radial' and site_type = 'noie'"),
    (ref('int_eps_area_loads'), 'esi_id', 'metered_load_mwh - own_losses_mwh', "site_type = 'noie'"),
] %}

with parts as (
    {% for relation, esi_id, load_mwh, condition in parts %}
        select
            operating_day,
            interval_number,
            site_id,
            {{ esi_id }} as esi_id,
            {{ mwh(load_mwh) }} as part_mwh,
            true as is_measured
        from {{ relation }}
        where {{ condition }} and {{ esi_id }} is not null

        union all
    {% endfor %}

    select
        operating_day,
        interval_number,
        site_id,
        esi_id,
        {{ mwh(0) }} as part_mwh,
        false as is_measured
    from {{ ref('int_eps_spare_esi_ids') }}
)

select
    operating_day,
    interval_number,
    site_id,
    esi_id,
    {{ mwh('sum(part_mwh)') }} as load_mwh,
    bool_or(is_measured) as is_measured
from parts
group by operating_day, interval_number, site_id, esi_id
