-- The metered load of the premises whose registration differs: an interval record, or else an even part of a read.
-- ERCOT's is taken where both sides have one.
-- One row per ESI ID and day that has meter data.

with

meter_reads as (
    select * from {{ ref('int_compared_reads') }}
    semi join {{ ref('int_registration_differences') }} using (esi_id)
),

meter_data as (
    select
        esi_id,
        operating_day,
        side,
        false as is_read,
        cast(day_kwh as double) as kwh
    from {{ ref('int_compared_usage') }}
    semi join {{ ref('int_registration_differences') }} using (esi_id)
    where channel = 'load'

    union all

    select
        esi_id,
        operating_day,
        side,
        true as is_read,
        {{ divide('kwh', 'read_days') }} as kwh
    from {{ in_effect('meter_reads', ['side', 'esi_id'], ref('int_days')) }}
),

ranked as (
    select
        *,
        row_number() over (partition by esi_id, operating_day order by is_read, side = 'our') as preference
    from meter_data
)

select
    esi_id,
    operating_day,
    {{ summable('kwh') }} as load_kwh
from ranked
where preference = 1
