-- Protocols 11.4.2(1) and 11.4.4.1(1). Reads are summed before a profile is applied.
-- One row per day, group, method and read period.

select
    premises.operating_day,
    premises.group_id,
    premises.method,
    premise_groups.profile_type,
    premise_groups.weather_zone,
    premises.start_date,
    premises.stop_date,
    count(*) as esi_id_count,
    sum(premises.kwh) as kwh,
    sum(premises.generation_kwh) as generation_kwh
from {{ ref('int_profiled_premises') }} as premises
inner join {{ ref('int_premise_groups') }} as premise_groups on premises.group_id = premise_groups.group_id
group by all
