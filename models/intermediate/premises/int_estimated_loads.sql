-- Each estimated premise's load over the day, before exports. Daily totals serve, except where a
-- proxy day is of another length and its intervals have to be matched (R14).
-- One row per day and estimated ESI ID.

{% set unequal %}
    select proxies.*, calendar.interval_count as proxy_interval_count
    from {{ ref('int_proxies') }} as proxies
    inner join {{ ref('int_calendar') }} as calendar on proxies.proxy_day = calendar.operating_day
    inner join {{ ref('int_days') }} as days on proxies.operating_day = days.operating_day
    where calendar.interval_count != days.interval_count
{% endset %}
{% set unequal_days = 'select distinct proxy_day from (' ~ unequal ~ ') as unequal' %}

with

unequal as ({{ unequal }}),

unequal_records as (
    select
        unequal.operating_day,
        unequal.esi_id,
        unequal.proxy_interval_count,
        {{ interval_columns() | join(', ') }}
    from {{ input_table('interval_usage') }} as interval_usage
    inner join unequal on interval_usage.record_id = unequal.load_record_id
    where {{ among_days('interval_usage.operating_day', unequal_days) }}
),

matched as (
    select
        records.operating_day,
        records.esi_id,
        sum(records.kwh) as kwh
    from {{ by_interval('unequal_records', 'kwh') }} as records
    inner join {{ ref('int_proxy_intervals') }} as intervals
        on
            records.operating_day = intervals.operating_day
            and records.proxy_interval_count = intervals.proxy_interval_count
            and records.interval_number = intervals.proxy_interval_number
    group by records.operating_day, records.esi_id
),

polled as (
    select
        operating_day,
        esi_id,
        {{ mwh('sum(load_mwh)') }} as load_mwh
    from {{ ref('int_polled_loads') }}
    where method != 'actual'
    group by operating_day, esi_id
)

select
    operating_day,
    esi_id,
    proxies.group_id,
    proxies.method,
    proxies.proxy_day,
    coalesce(polled.load_mwh, {{ kwh_to_mwh('coalesce(matched.kwh, proxies.proxy_kwh)') }}) as estimated_mwh
from {{ ref('int_proxies') }} as proxies
left join matched using (operating_day, esi_id)
left join polled using (operating_day, esi_id)

union all

select
    operating_day,
    esi_id,
    group_id,
    method,
    cast(null as date) as proxy_day,
    {{ kwh_to_mwh('scale * cast(day_profile_kwh as double)') }} as estimated_mwh
from {{ ref('int_premise_scales') }}
where method != 'actual'
