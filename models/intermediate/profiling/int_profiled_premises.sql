-- Protocols 11.4.2 and 11.4.4.1; R4 and R5. The read that scales each premise's profile: one that
-- covers the day, or else the latest within 12 months, or else none.
-- One row per day and ESI ID.

with

premises as (
    select * from {{ ref('int_premises_to_profile') }}
),

usable_reads as (
    select
        premises.operating_day,
        premises.esi_id,
        meter_reads.start_date,
        meter_reads.stop_date,
        meter_reads.kwh,
        meter_reads.generation_kwh,
        meter_reads.received_at,
        meter_reads.record_id,
        meter_reads.stop_date > premises.operating_day as covers_day
    from premises
    inner join {{ ref('int_days') }} as days on premises.operating_day = days.operating_day
    inner join {{ ref('stg_meter_reads') }} as meter_reads on premises.esi_id = meter_reads.esi_id
    where
        (premises.takes_covering_read and {{ covers('meter_reads', 'premises.operating_day') }})
        or (
            premises.takes_earlier_read
            and meter_reads.stop_date between days.twelve_months_before and premises.operating_day
        )
),

ranked as (
    select
        *,
        row_number() over (
            partition by operating_day, esi_id
            -- The reads that cover the day come first and tie, which leaves them to R2.
            order by least(stop_date, operating_day + 1) desc, {{ by_precedence('usable_reads') }}
        ) as choice
    from usable_reads
),

chosen as (
    select * from ranked
    where choice = 1
)

select
    operating_day,
    esi_id,
    premises.group_id,
    chosen.start_date,
    chosen.stop_date,
    chosen.kwh,
    chosen.record_id as read_record_id,
    case when chosen.covers_day then chosen.generation_kwh end as generation_kwh,
    case
        when chosen.covers_day then 'actual'
        when not chosen.covers_day then 'scaled_profile'
        else 'default_profile'
    end as method
from premises
left join chosen using (operating_day, esi_id)
