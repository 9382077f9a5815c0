-- Every fault of a site: those of its points and of the whole, and the resources and ESI IDs that it names
-- wrongly. A fault stops the run, except at an analysis zone, which never affects settlement (R33), and on a day
-- that is only a possible proxy.
-- One row per day, site and fault.

{% set owner_rules = [
    ('site_type is null', "'is not in eps_sites, but has resource ', resource_id"),
    ("site_type != 'resource'", "'is of type ', site_type, ', and cannot have resource ', resource_id"),
    ('esi_id is null', "'needs an esi_id in eps_owners for the net load of resource ', resource_id"),
    ('site_count > 1', "'shares resource ', resource_id, ' with another site'"),
] %}
{% set esi_id_rules = [
    ('is_at_several_sites', "'shares ESI ID ', esi_id, ' with another site'"),
    ('is_sole_use and use_count > 1', "'puts other load on ESI ID ', esi_id, ', which is for one point alone'"),
] %}

with

sites as (
    select * from {{ ref('int_eps_site_days') }}
),

owners as (
    select
        owners.*,
        sites.site_type,
        count(*) over (partition by owners.operating_day, owners.resource_id) as site_count
    from {{ ref('int_eps_owner_days') }} as owners
    left join sites using (operating_day, site_id)
),

-- 11.1.6(6)(c) and 11.1.9(1): an excluded load and a radial point each have an ESI ID to themselves.
named as (
    {% for relation, column, is_sole_use in [
        ('sites', 'esi_id', 'false'),
        ('owners', 'esi_id', 'false'),
        (ref('int_eps_point_days'), "case when point_type != 'excluded_load' then esi_id end", "point_type = 'radial'"),
        (ref('int_eps_point_days'), 'excluded_esi_id', 'true'),
    ] %}
        select
            operating_day,
            site_id,
            site_type,
            {{ column }} as esi_id,
            {{ is_sole_use }} as is_sole_use
        from {{ relation }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

esi_ids as (
    select
        *,
        count(*) over same_id as use_count,
        min(site_id) over same_id != max(site_id) over same_id as is_at_several_sites
    from named
    where esi_id is not null and site_type != 'analysis_zone' and {{ in_run() }}
    window same_id as (partition by operating_day, esi_id)
),

accumulators as (
    select
        operating_day,
        site_id,
        sites.site_type
    from {{ in_effect(ref('stg_eps_accumulators'), ['site_id'], ref('int_days')) }}
    left join sites using (operating_day, site_id)
),

faults as (
    select * from {{ ref('int_eps_point_faults') }}
    union all
    select * from {{ ref('int_eps_site_faults') }}
    union all
    {{ site_faults('owners', owner_rules) }}
    union all
    {{ site_faults('esi_ids', esi_id_rules) }}
    union all
    {{ site_faults('accumulators', [('site_type is null', "'is not in eps_sites, but has an accumulator'")]) }}
)

select distinct
    operating_day,
    site_id,
    faults.fault,
    coalesce(faults.site_type != 'analysis_zone' and sites.is_required, true) as stops_run
from faults
left join sites using (operating_day, site_id)
