-- NPRR271(11). Meters whose class today is not their default: NWS for a new IDR meter, WS for an advanced one.
-- An IDR meter (BUSIDRRQ) is new for 12 months, or until it is tested. BUSLRG has no class that matters (R10).

with

tested as (
    select esi_id from {{ ref('rpt_weather_responsiveness') }}
    where outcome = 'tested'
),

new_meters as (
    select esi_id
    from {{ ref('int_tested_spans') }}
    anti join tested using (esi_id)
    where profile_type = 'BUSIDRRQ'
    group by esi_id
    having min(start_date) >= cast({{ today() }} - interval '12' month as date)
),

-- Nearly every meter is an advanced one of class WS, which needs no closer look.
doubtful as (
    select * from {{ ref('int_service_spans') }}
    where instr(profile_id, '_WS_') = 0 or profile_id like 'BUSIDRRQ%'
),

registered as (
    select
        *,
        {{ profile_part('profile_id', 'profile_type') }} as profile_type
    from doubtful as spans
    where
        {{ covers('spans', today()) }}
        and {{ profile_part('profile_id', 'meter_type') }} = 'IDR'
        and status != 'inactive'
),

meters as (
    select
        {{ today() }} as report_date,
        registered.esi_id,
        registered.tdsp,
        registered.lse,
        registered.profile_id,
        {{ profile_part('registered.profile_id', 'weather_sensitivity') }} as current_class,
        case
            when registered.profile_type not in ('BUSIDRRQ', 'BUSLRG', 'BUSLRGDG') then 'WS'
            when registered.profile_type = 'BUSIDRRQ' and new_meters.esi_id is not null then 'NWS'
        end as default_class
    from registered
    left join new_meters on registered.esi_id = new_meters.esi_id
)

select * from meters
where current_class != default_class
