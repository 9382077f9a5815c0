-- R42. A customer's load is the sum of its premises'. In each interval a premise has the same part of its segment at
-- every stage, and its cost is the priced stage at that interval's price (R39).
-- One row per interval, customer, LSE and settlement point.

{{ config(materialized='table_in_a_workspace') }}

with

summed as (
    select
        customer,
        segment_number,
        is_shaped,
        count(load_mwh) = count(*) as is_known,
        {{ sum_intervals('decimal(18, 6)') }}
    from {{ ref('int_customer_loads') }}
    group by customer, segment_number, is_shaped
),

loads as (
    select
        customer,
        segment_number,
        interval_number,
        is_shaped,
        case when is_known then {{ kwh_to_mwh('kwh') }} end as own_mwh
    from {{ by_interval('summed', 'kwh') }}
),

staged as (
    select
        segments.run_id,
        segments.operating_day,
        interval_number,
        segments.interval_start_utc,
        loads.customer,
        segments.lse,
        segments.settlement_point,
        segments.basis,
        segments.price_usd_per_mwh,
        segments.is_plain_price,
        {{ whole_mwh('loads.own_mwh') }} as load_mwh,
        {% for stage in ['nlal', 'aml', 'priced'] -%}
            {{ whole_mwh(mwh('cast(loads.own_mwh as double) * segments.' ~ stage ~ '_ratio')) }} as {{ stage }}_mwh,
        {% endfor -%}
        {{ whole_mwh("case when segments.method = 'actual' then 0 else loads.own_mwh end") }} as estimated_mwh,
        {{ whole_mwh('case when loads.is_shaped then loads.own_mwh else 0 end') }} as shaped_mwh
    from loads
    inner join {{ ref('int_customer_segments') }} as segments using (segment_number, interval_number)
    group by all
)

select
    run_id,
    operating_day,
    interval_number,
    interval_start_utc,
    customer,
    lse,
    settlement_point,
    basis,
    load_mwh,
    nlal_mwh,
    aml_mwh,
    estimated_mwh,
    shaped_mwh,
    priced_mwh as energy_mwh,
    price_usd_per_mwh,
    {{ usd('priced_mwh', 'price_usd_per_mwh') }} as energy_usd,
    is_plain_price,
    {{ interval_key() }} as interval_key
from staged
