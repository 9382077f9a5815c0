-- Protocols 11.4.3, R10. The interval premises with no load record, and the method that estimates each.
-- One row per day and ESI ID.

select
    premises.operating_day,
    premises.esi_id,
    premises.group_id,
    premise_groups.weather_zone,
    case
        when premise_groups.profile_type in ('BUSLRG', 'BUSLRGDG') then false
        when premise_groups.profile_type = 'BUSIDRRQ' then premise_groups.weather_sensitivity = 'WS'
        else true
    end as is_weather_sensitive
from {{ ref('int_premise_days') }} as premises
inner join {{ ref('int_premise_groups') }} as premise_groups on premises.group_id = premise_groups.group_id
anti join {{ ref('int_eps_premises') }} as polled
    on premises.operating_day = polled.operating_day and premises.esi_id = polled.esi_id
where premises.has_interval_meter and premises.load_record_id is null
