-- The resources that share each site on the run's days. `owners_since` is when any of them last changed.
-- One row per day, site and resource.

select
    operating_day,
    site_id,
    resource_id,
    resource_entity,
    qse,
    settlement_point,
    ownership_pct,
    esi_id,
    count(*) over (partition by operating_day, site_id) as owner_count,
    max(start_date) over (partition by operating_day, site_id) as owners_since
from {{ in_effect(ref('stg_eps_owners'), ['site_id', 'resource_id'], ref('int_days')) }}
