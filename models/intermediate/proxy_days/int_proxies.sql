-- Protocols 11.4.3.1(1)(f) and 11.4.3.2(1)(a). A premise's proxy day is the first of its options, in order of
-- preference, on which it has data. R8: that is a load record that was received, or else a day on which its meter
-- was polled. An estimate never counts.
-- One row per day and ESI ID that found a proxy.

{% set still_to_search %}
    select * from {{ ref('int_proxy_options') }}
    anti join {{ ref('int_likely_proxies') }} using (operating_day, esi_id)
    where not is_likely
{% endset %}

with

older as (
    {{ with_load_records(still_to_search, input_table('interval_usage'), ref('stg_service_history')) }}
),

polled as (
    select
        proxy_options.*,
        cast(null as bigint) as load_record_id,
        cast(polled_days.day_kwh as decimal(18, 4)) as proxy_kwh,
        cast(null as decimal(18, 4)) as lowest_kwh
    from {{ ref('int_proxy_options') }} as proxy_options
    inner join {{ ref('int_eps_proxy_records') }} as polled_days
        on proxy_options.esi_id = polled_days.esi_id and proxy_options.proxy_day = polled_days.operating_day
),

available as (
    select * from {{ ref('int_likely_proxies') }}
    union all
    select * from older
    union all
    select * from polled
),

ranked as (
    select
        *,
        row_number() over (partition by operating_day, esi_id order by preference, load_record_id is null) as choice
    from available
)

select
    operating_day,
    esi_id,
    group_id,
    method,
    proxy_day,
    load_record_id,
    proxy_kwh,
    lowest_kwh
from ranked
where choice = 1
