-- The resources that share each site on the days that are netted. `owners_since` is when any of the site's
-- resources last came, changed or went.
-- One row per day, site and resource.

with

spans as (
    {{ spans_of(ref('stg_eps_owners'), ['site_id', 'resource_id']) }}
),

site_days as (
    select
        operating_day,
        site_id
    from {{ ref('int_eps_site_days') }}
    where is_netted

    union distinct

    select
        days.operating_day,
        spans.site_id
    from {{ ref('int_days') }} as days
    cross join spans
),

line_ups as (
    select
        site_days.operating_day,
        site_days.site_id,
        max(case when spans.stop_date <= site_days.operating_day then spans.stop_date else spans.start_date end)
            as owners_since
    from site_days
    inner join spans on site_days.site_id = spans.site_id and site_days.operating_day >= spans.start_date
    group by site_days.operating_day, site_days.site_id
)

select
    line_ups.operating_day,
    owners.site_id,
    owners.resource_id,
    owners.resource_entity,
    owners.qse,
    owners.settlement_point,
    owners.ownership_pct,
    owners.esi_id,
    line_ups.owners_since,
    count(*) over (partition by line_ups.operating_day, owners.site_id) as owner_count
from line_ups
inner join spans on line_ups.site_id = spans.site_id and {{ covers('spans', 'line_ups.operating_day') }}
inner join {{ ref('stg_eps_owners') }} as owners on spans.record_id = owners.record_id
