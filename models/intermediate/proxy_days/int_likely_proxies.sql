-- The search for proxies starts with the few days that serve nearly every premise, so that the rest
-- of the year's files are opened only if some premise is left.
-- One row per day and ESI ID that found a proxy.

{% set options %}
    select * from {{ ref('int_proxy_options') }} where is_likely
{% endset %}

{{ first_available_proxy(
    options, source('inputs', 'interval_usage'), ref('stg_service_history'), ref('int_eps_proxy_records')
) }}
