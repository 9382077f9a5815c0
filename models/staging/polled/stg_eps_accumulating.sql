-- R31. The points and meters that a site with an accumulator has ever had. A run needs their data from the
-- accumulator's effective date.
-- One row per point and meter.

{{ config(materialized='table') }}

select
    point_id,
    meters.meter_id,
    min(accumulators.start_date) as first_day
from {{ ref('stg_eps_accumulators') }} as accumulators
inner join {{ ref('stg_eps_points') }} using (site_id)
left join {{ ref('stg_eps_meters') }} as meters using (point_id)
where accumulators.stop_date is null or accumulators.stop_date > {{ from_day() }}
group by point_id, meters.meter_id
