-- Protocols 11.4.3.3(1). How many ESI IDs were settled by each method.

select
    {{ run_id() }} as run_id,
    segments.operating_day,
    segments.tdsp,
    premise_groups.weather_zone,
    premise_groups.meter_type,
    segments.method,
    cast(sum(segments.esi_id_count) as bigint) as esi_id_count
from {{ ref('int_segments') }} as segments
inner join {{ ref('int_premise_groups') }} as premise_groups on segments.group_id = premise_groups.group_id
group by segments.operating_day, segments.tdsp, premise_groups.weather_zone, premise_groups.meter_type, segments.method
