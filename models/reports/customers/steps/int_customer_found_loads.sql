-- Each listed premise's load less its exports, in kWh, from the records that its run used. A premise is left out if
-- they are not found, or no longer come to what the run settled.
-- One wide row per day and ESI ID.

{% set records = ref('int_customer_records') %}

with

odd as (
    {{ as_wide(ref('int_customer_odd_intervals'), ['operating_day', 'esi_id', 'channel'], 'kwh', 'interval_number') }}
),

parts as (
    select
        records.operating_day,
        records.esi_id,
        records.channel,
        cast(1 as double) as scale,
        {{ each_interval('cast({name} as double)') }}
    from {{ source('recorded', 'interval_usage') }} as interval_usage
    inner join {{ records }} as records on {{ is_record('interval_usage', 'records') }}
    where
        records.record_interval_count = records.interval_count
        and {{ among_days('interval_usage.operating_day', 'select distinct record_day from ' ~ records) }}

    union all

    select
        scales.operating_day,
        scales.esi_id,
        'load' as channel,
        scales.scale,
        {{ each_interval('cast({name} as double)') }}
    from {{ source('recorded', 'load_profiles') }} as profiles
    inner join {{ ref('int_customer_scales') }} as scales on {{ is_record('profiles', 'scales') }}
    where scales.scale is not null and {{ in_run('profiles.operating_day') }}

    union all

    select
        operating_day,
        esi_id,
        channel,
        cast(1 as double) as scale,
        {{ interval_columns() | join(', ') }}
    from odd
),

signed as (
    select
        *,
        case when channel = 'load' then scale else -scale end as factor
    from parts
),

-- A premise has two parts at most, so the order in which these floats are added does not matter.
netted as (
    select
        operating_day,
        esi_id,
        {{ each_interval('cast(sum(factor * {name}) as decimal(18, 6))') }}
    from signed
    group by operating_day, esi_id
    having count(case when channel = 'load' then 1 end) > 0
),

totalled as (
    select
        *,
        {{ kwh_to_mwh(over_intervals('coalesce({name}, 0)')) }} as load_mwh
    from netted
)

select
    totalled.*,
    premises.segment_number
from totalled
inner join {{ ref('int_customer_premises') }} as premises
    on totalled.operating_day = premises.operating_day and totalled.esi_id = premises.esi_id
where premises.settled_mwh is null or abs(premises.settled_mwh - totalled.load_mwh) <= {{ rounding_allowance(100) }}
