-- Protocols 11.4.3.1(1)(f) and 11.4.3.2(1)(a). The record that stands in for each missing day: a likely
-- one, or else the latest that the rest of the year holds.
-- One row per day and ESI ID that found a proxy.

{% set options %}
    select * from {{ ref('int_proxy_options') }}
    anti join {{ ref('int_likely_proxies') }} using (operating_day, esi_id)
    where not is_likely
{% endset %}

with older_proxies as (
    {{ first_available_proxy(
        options, source('inputs', 'interval_usage'), ref('stg_service_history'), ref('int_eps_proxy_records')
    ) }}
)

select * from {{ ref('int_likely_proxies') }}
union all
select * from older_proxies
