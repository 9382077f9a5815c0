-- The search for proxies starts with the few days that serve nearly every premise, so that the rest
-- of the year's files are opened only if some premise is left. int_proxies chooses among them.
-- One row per day, ESI ID and likely option on which the premise has a load record.

{% set likely %}
    select * from {{ ref('int_proxy_options') }} where is_likely
{% endset %}

{{ with_load_records(likely, input_table('interval_usage'), ref('stg_service_history')) }}
