-- The active ESI IDs of points whose load is settled elsewhere: in the site's net flow, or as WSL. They take a
-- load of 0, since an estimate would count that load twice.
-- One row per point and interval of the run.

select
    operating_day,
    flows.interval_number,
    flows.site_id,
    flows.point_id,
    esi_id
from {{ ref('int_eps_point_flows') }} as flows
semi join {{ ref('int_premise_days') }} using (operating_day, esi_id)
where flows.site_type != 'analysis_zone' and not flows.fills_esi_id
