-- Protocols 11.4.2(3) and 11.4.4.1(2): scale = read kWh / the class profile's kWh over the read period.
-- By 11.4.2(4), a premise with no read has a scale of 1.
-- One row per day, group and method.

{{ config(materialized='quick_view') }}

select
    read_groups.operating_day,
    read_groups.group_id,
    read_groups.method,
    profile_type,
    weather_zone,
    cast(sum({{ summable(profile_scale('read_groups', 'periods', 'read_groups.esi_id_count')) }}) as double) as scale
from {{ ref('int_read_groups') }} as read_groups
left join {{ ref('int_read_period_profiles') }} as periods using (profile_type, weather_zone, start_date, stop_date)
group by all
