-- Protocols 11.1.6 to 11.1.9 and 13.4.1. What crosses a resource site's POI is its generation, less all the load
-- that is settled there or left to the TDSP. What enters a NOIE, through its points or from the sites behind it,
-- is its ESI IDs' load and its own losses.

{{ config(tags='polled') }}

{% set sent_out = "case when is_at_poi or point_type = 'radial' then generation_mwh - load_mwh else 0 end"
    ~ ' + case when excluded_esi_id is null then excluded_mwh else 0 end' %}

with

-- A site with a fault is named by polled_sites_are_complete, which says why.
sites as (
    select * from {{ ref('int_eps_site_days') }}
    anti join {{ ref('int_eps_faults') }} using (operating_day, site_id)
    where site_type != 'analysis_zone' and {{ in_run() }}
),

inside as (
    select
        operating_day,
        flows.interval_number,
        resources.behind_site_id as site_id,
        {{ sent_out }} as sent_mwh
    from {{ ref('int_eps_point_flows') }} as flows
    inner join {{ ref('int_eps_site_days') }} as resources using (operating_day, site_id)
    semi join sites as noies
        on
            flows.operating_day = noies.operating_day
            and resources.behind_site_id = noies.site_id
            and noies.esi_id is not null
),

parts as (
    {% for relation, amount in [
        (ref('int_eps_point_flows'), '-(' ~ sent_out ~ ')'),
        ('inside', 'sent_mwh'),
        (ref('int_eps_area_loads'), '-own_losses_mwh'),
        (ref('int_eps_resources'), 'generation_mwh - coalesce(wsl_mwh, 0) - coalesce(colocated_mwh, 0)'),
        (ref('int_eps_esi_id_loads'), '-load_mwh'),
    ] %}
        select
            operating_day,
            interval_number,
            site_id,
            {{ mwh(amount) }} as part_mwh
        from {{ relation }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    concat(
        'In ', {{ interval_name() }}, ', site ', site_id, ' settles ', sum(part_mwh), ' MWh beyond its POI'
    ) as problem
from parts
semi join sites using (operating_day, site_id)
group by operating_day, interval_number, site_id
having abs(sum(part_mwh)) > {{ rounding_allowance('4 * count(*)') }}
