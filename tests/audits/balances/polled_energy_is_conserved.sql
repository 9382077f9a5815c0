-- Protocols 11.1.6 and 11.1.7. What crosses a resource site's POI is its generation, less all the load that is
-- settled there or left to the TDSP.

{{ config(tags='polled') }}

with parts as (
    {% for relation, amount, condition in [
        (ref('int_eps_point_flows'), 'load_mwh - generation_mwh', 'is_at_poi'),
        (ref('int_eps_point_flows'), '-excluded_mwh', 'excluded_esi_id is null'),
        (ref('int_eps_resources'), 'generation_mwh - coalesce(wsl_mwh, 0) - coalesce(colocated_mwh, 0)', 'true'),
        (ref('int_eps_esi_id_loads'), '-load_mwh', 'true'),
    ] %}
        select
            operating_day,
            interval_number,
            site_id,
            {{ mwh(amount) }} as part_mwh
        from {{ relation }}
        where {{ condition }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- A site with a fault is named by polled_sites_are_complete, which says why.
sites as (
    select * from {{ ref('int_eps_site_days') }}
    anti join {{ ref('int_eps_faults') }} using (operating_day, site_id)
    where site_type = 'resource' and {{ in_run() }}
)

select
    concat(
        'In ', {{ interval_name() }}, ', site ', site_id, ' settles ', sum(part_mwh), ' MWh beyond its POI'
    ) as problem
from parts
semi join sites using (operating_day, site_id)
group by operating_day, interval_number, site_id
having abs(sum(part_mwh)) > {{ rounding_allowance('4 * count(*)') }}
