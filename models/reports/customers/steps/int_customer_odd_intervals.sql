-- The few parts of the listed premises' load that no wide row holds: a proxy day of another length (R14), a meter that
-- ERCOT polled, and the reduction for a monthly meter's exports (R6).
-- One row per day, ESI ID, channel and interval.

{% set unequal = 'select * from ' ~ ref('int_customer_records') ~ ' where record_interval_count != interval_count' %}

with

unequal as ({{ unequal }}),

unequal_records as (
    select
        unequal.operating_day,
        unequal.esi_id,
        unequal.interval_count,
        unequal.record_interval_count as proxy_interval_count,
        {{ interval_columns() | join(', ') }}
    from {{ source('recorded', 'interval_usage') }} as interval_usage
    inner join unequal on {{ is_record('interval_usage', 'unequal') }}
    where {{ among_days('interval_usage.operating_day', 'select distinct record_day from (' ~ unequal ~ ') as days') }}
),

reductions as (
    {{ export_reductions(ref('int_customer_scales')) }}
)

select
    records.operating_day,
    records.esi_id,
    'load' as channel,
    matches.interval_number,
    cast(records.kwh as double) as kwh
from {{ by_interval('unequal_records', 'kwh') }} as records
inner join {{ reported('int_interval_matches') }} as matches
    on
        records.interval_count = matches.interval_count
        and records.proxy_interval_count = matches.proxy_interval_count
        and records.interval_number = matches.proxy_interval_number

union all

select
    polled.operating_day,
    polled.esi_id,
    polled.channel,
    polled.interval_number,
    1000 * cast(polled.energy_mwh as double) as kwh
from {{ latest('fct_eps_esi_id_intervals') }} as polled
semi join {{ ref('int_customer_days') }} using (operating_day, esi_id)
where polled.lse is not null

union all

select
    operating_day,
    reductions.esi_id,
    'generation' as channel,
    intervals.interval_number,
    {{ reduction_in('intervals', 'reductions') }} as kwh
from reductions
inner join {{ reported('int_intervals') }} as intervals using (operating_day)
