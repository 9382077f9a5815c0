-- Protocols 11.4.2(3) and 11.4.4.1(2). The profile behind each listed premise that was profiled, and its scale. The run
-- published what an earlier read made of the day, so only a read that covers it is looked up.
-- One row per day and ESI ID.

{% set profile = ['run_id', 'profile_type', 'weather_zone'] %}

with

profiled as (
    select
        *,
        {{ profile_part('profile_id', 'profile_type') }} as profile_type,
        {{ profile_part('profile_id', 'weather_zone') }} as weather_zone
    from {{ ref('int_customer_premises') }}
    where meter_type = 'NIDR' or method in ('scaled_profile', 'default_profile')
),

meter_reads as (
    {{ as_run(
        'meter_reads', 'profiled', ['esi_id'], ['esi_id', 'start_date'], ['stop_date', 'kwh', 'generation_kwh'],
        periods=ref('int_customer_periods')
    ) }}
),

premises as (
    select
        profiled.*,
        covering.start_date,
        covering.stop_date,
        covering.kwh,
        covering.generation_kwh
    from profiled
    left join {{ in_effect_as_run('meter_reads', 'profiled') }} as covering
        on
            profiled.operating_day = covering.operating_day
            and profiled.esi_id = covering.esi_id
            and profiled.method = 'actual'
),

profiles as (
    {{ as_run(
        'load_profiles', 'profiled', profile[1:], profile[1:] + ['operating_day'], ['day_kwh'],
        where='operating_day >= (select min(coalesce(premises.start_date, premises.operating_day)) from premises)'
    ) }}
),

periods as (
    {{ profiles_over_periods('premises', 'profiles', profile) }}
)

select
    operating_day,
    premises.esi_id,
    profile_type,
    profiles.file_id,
    profiles.record_id,
    cast(premises.generation_kwh as double) as kwh_gen,
    periods.read_days,
    periods.read_intervals,
    case
        when premises.method = 'scaled_profile'
            then coalesce({{ divide('1000 * premises.estimated_mwh', 'profiles.day_kwh') }}, 0)
        else {{ profile_scale('premises', 'periods', 1) }}
    end as scale
from premises
left join periods using (run_id, profile_type, weather_zone, start_date, stop_date)
inner join profiles using (run_id, profile_type, weather_zone, operating_day)
