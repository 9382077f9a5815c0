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

meters as (
    select
        {{ today() }} as report_date,
        spans.esi_id,
        spans.tdsp,
        spans.lse,
        spans.profile_id,
        spans.weather_sensitivity as current_class,
        case
            when spans.profile_type not in ('BUSIDRRQ', 'BUSLRG', 'BUSLRGDG') then 'WS'
            when spans.profile_type = 'BUSIDRRQ' and new_meters.esi_id is not null then 'NWS'
        end as default_class
    from {{ ref('int_service_spans') }} as spans
    left join new_meters on spans.esi_id = new_meters.esi_id
    where {{ covers('spans', today()) }} and spans.meter_type = 'IDR' and spans.status != 'inactive'
)

select * from meters
where current_class != default_class
