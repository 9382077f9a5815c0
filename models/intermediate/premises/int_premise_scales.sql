-- Protocols 11.4.2(3) and 11.4.4.1(2), for one premise: its own scale, and the profile's kWh on the day.
-- One row per day and profiled ESI ID.

{{ config(materialized='quick_view') }}

with premises as (
    select
        profiled.*,
        premise_groups.profile_type,
        premise_groups.weather_zone
    from {{ ref('int_profiled_premises') }} as profiled
    inner join {{ ref('int_premise_groups') }} as premise_groups on profiled.group_id = premise_groups.group_id
)

select
    premises.*,
    periods.profile_kwh as period_profile_kwh,
    profiles.day_kwh as day_profile_kwh,
    cast({{ profile_scale('premises', 'periods', 1) }} as double) as scale
from premises
left join {{ ref('int_read_period_profiles') }} as periods using (profile_type, weather_zone, start_date, stop_date)
left join {{ ref('stg_load_profiles') }} as profiles using (profile_type, weather_zone, operating_day)
