-- R2. Every premise of the service history, as it is registered in its last period.
-- One row per ESI ID.

with

with_several as (
    select
        esi_id,
        start_date,
        lead(start_date) over (partition by esi_id order by start_date) as next_start_date
    from {{ with_repeated_key(ref('int_service_spans'), ['esi_id']) }} as repeated
),

earlier as (
    select * from with_several
    where next_start_date is not null
),

last_spans as (
    select * from {{ ref('int_service_spans') }}
    anti join earlier using (esi_id, start_date)
)

select
    last_spans.esi_id,
    last_spans.start_date,
    last_spans.stop_date,
    periods.status,
    periods.lse,
    periods.tdsp,
    periods.settlement_point,
    periods.ufe_zone,
    periods.profile_id,
    periods.loss_code,
    periods.load_type,
    split_part(periods.profile_id, '_', 1) as profile_type,
    split_part(periods.profile_id, '_', 2) as weather_zone,
    split_part(periods.profile_id, '_', 3) as meter_type
from last_spans
inner join {{ ref('stg_service_history') }} as periods on last_spans.record_id = periods.record_id
