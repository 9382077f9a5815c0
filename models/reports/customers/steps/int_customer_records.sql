-- R3 and R9. The interval records behind each listed premise: its load on the day or on its proxy day, and its exports.
-- One row per day, ESI ID and channel.

{% set wanted %}
    select run_id, esi_id, operating_day as settled_day, coalesce(proxy_day, operating_day) as operating_day,
        'load' as channel
    from {{ ref('int_customer_premises') }}
    where meter_type = 'IDR' and method in ('actual', 'ws_proxy', 'nws_proxy')
    union all
    select run_id, esi_id, operating_day as settled_day, operating_day, 'generation' as channel
    from {{ ref('int_customer_premises') }}
    where meter_type = 'IDR' and {{ nets_exports('profile_id') }}
{% endset %}

with

wanted as ({{ wanted }}),

records as (
    {{ interval_usage_as_run(wanted, ref('int_customer_periods')) }}
)

select
    wanted.settled_day as operating_day,
    esi_id,
    channel,
    operating_day as record_day,
    records.file_id,
    records.record_id,
    {{ intervals_between('operating_day', 'operating_day + 1') }} as record_interval_count,
    {{ intervals_between('wanted.settled_day', 'wanted.settled_day + 1') }} as interval_count
from wanted
inner join records using (run_id, esi_id, operating_day, channel)
