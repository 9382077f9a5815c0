-- R2. Every premise of the service history, as it is registered in its last period.
-- One row per ESI ID.

select
    periods.esi_id,
    coalesce(latest.start_date, periods.start_date) as start_date,
    case when latest.esi_id is null then periods.stop_date else latest.stop_date end as stop_date,
    periods.status,
    periods.lse,
    periods.tdsp,
    periods.settlement_point,
    periods.ufe_zone,
    periods.profile_id,
    periods.loss_code,
    periods.load_type,
    {{ profile_part('periods.profile_id', 'profile_type') }} as profile_type,
    {{ profile_part('periods.profile_id', 'weather_zone') }} as weather_zone,
    {{ profile_part('periods.profile_id', 'meter_type') }} as meter_type
from {{ reported('stg_service_history') }} as periods
left join {{ ref('int_last_periods') }} as latest on periods.esi_id = latest.esi_id
where latest.esi_id is null or latest.record_id = periods.record_id
