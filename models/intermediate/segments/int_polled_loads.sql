-- The load of the premises that have no record behind it, but a polled meter: on the day itself, or on their proxy
-- day, whose intervals are matched by R14. Exports are never estimated (R9).
-- One row per day, ESI ID and interval.

{{ config(materialized='quick_view', tags='polled') }}

select
    operating_day,
    esi_id,
    premises.group_id,
    'actual' as method,
    polled.interval_number,
    polled.load_mwh
from {{ ref('int_eps_esi_id_loads') }} as polled
inner join {{ ref('int_eps_premises') }} as premises using (operating_day, esi_id)

union all

select
    proxies.operating_day,
    proxies.esi_id,
    proxies.group_id,
    proxies.method,
    intervals.interval_number,
    {{ mwh(positive('polled.load_mwh')) }} as load_mwh
from {{ ref('int_proxies') }} as proxies
inner join {{ ref('int_calendar') }} as calendar on proxies.proxy_day = calendar.operating_day
inner join {{ ref('int_proxy_intervals') }} as intervals
    on proxies.operating_day = intervals.operating_day and calendar.interval_count = intervals.proxy_interval_count
inner join {{ ref('int_eps_esi_id_loads') }} as polled
    on
        proxies.esi_id = polled.esi_id
        and proxies.proxy_day = polled.operating_day
        and intervals.proxy_interval_number = polled.interval_number
where proxies.load_record_id is null
