-- The metered load of the premises whose registration differs: an interval record, or else an even part of a read.
-- ERCOT's is taken where both sides have one.
-- One row per ESI ID and day that has meter data.

with

meter_data as (
    select
        esi_id,
        operating_day,
        side,
        cast(null as date) as read_start_date,
        cast(day_kwh as double) as kwh
    from {{ ref('int_compared_usage') }}
    semi join {{ ref('int_registration_differences') }} using (esi_id)
    where channel = 'load'

    union all

    select
        esi_id,
        days.operating_day,
        meter_reads.side,
        meter_reads.start_date as read_start_date,
        {{ divide('meter_reads.kwh', 'meter_reads.read_days') }} as kwh
    from {{ ref('int_compared_reads') }} as meter_reads
    semi join {{ ref('int_registration_differences') }} using (esi_id)
    inner join {{ ref('int_days') }} as days on {{ covers('meter_reads', 'days.operating_day') }}
),

ranked as (
    select
        *,
        row_number() over (
            partition by esi_id, operating_day order by read_start_date is not null, side = 'our', read_start_date desc
        ) as preference
    from meter_data
)

select
    esi_id,
    operating_day,
    {{ summable('kwh') }} as load_kwh
from ranked
where preference = 1
