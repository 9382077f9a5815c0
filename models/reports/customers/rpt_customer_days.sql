-- R42. Each customer's day, over all of its LSEs and settlement points. Its peak is its highest interval of load.
-- One row per day and customer.

{{ config(materialized='table_in_a_workspace') }}

{% set amounts = ['load_mwh', 'estimated_mwh', 'shaped_mwh', 'energy_mwh'] %}

with

intervals as (
    select
        run_id,
        operating_day,
        interval_number,
        customer,
        basis,
        {% for amount in amounts -%}
            {{ whole_mwh(amount) }} as {{ amount }},
        {% endfor -%}
        {{ total_usd('energy_usd', decimals=6) }} as energy_usd,
        max(is_plain_price) as is_plain_price
    from {{ ref('fct_customer_cost_intervals') }}
    group by run_id, operating_day, interval_number, customer, basis
),

timed as (
    select
        intervals.*,
        calendar.is_on_peak,
        calendar.interval_start_utc,
        max(intervals.load_mwh) over (partition by intervals.operating_day, intervals.customer) as highest_mwh
    from intervals
    inner join {{ ref('dim_intervals') }} as calendar
        on intervals.operating_day = calendar.operating_day and intervals.interval_number = calendar.interval_number
)

select
    run_id,
    operating_day,
    customer,
    basis,
    {% for amount in amounts -%}
        {{ whole_mwh(amount) }} as {{ amount }},
    {% endfor -%}
    {{ whole_mwh('case when is_on_peak then load_mwh else 0 end') }} as on_peak_mwh,
    {{ total_usd('energy_usd', decimals=6) }} as energy_usd,
    {{ mwh('4 * highest_mwh') }} as peak_mw,
    min(case when load_mwh = highest_mwh then interval_start_utc end) as peak_start_utc,
    {{ plain_price_intervals() }}
from timed
group by run_id, operating_day, customer, basis, highest_mwh
