-- Protocols 11.4.1. The premises whose load was estimated, and how.

select
    {{ run_id() }} as run_id,
    estimates.operating_day,
    estimates.esi_id,
    estimates.method,
    estimates.proxy_day,
    premise_groups.lse,
    premise_groups.tdsp,
    premise_groups.profile_type,
    premise_groups.weather_zone,
    premise_groups.meter_type,
    estimates.estimated_mwh
from {{ ref('int_estimated_loads') }} as estimates
inner join {{ ref('int_premise_groups') }} as premise_groups on estimates.group_id = premise_groups.group_id
