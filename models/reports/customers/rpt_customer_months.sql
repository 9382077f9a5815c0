-- R42. Each customer's month. The load-weighted price is its cost over the energy that is priced.
-- One row per month and customer.

{{ config(materialized='table_in_a_workspace') }}

with

days as (
    select
        *,
        cast(date_trunc('month', operating_day) as date) as operating_month
    from {{ ref('rpt_customer_days') }}
),

months as (
    select
        operating_month,
        customer,
        cast(count(*) as int) as day_count,
        cast(count(case when basis = 'nlal' then 1 end) as int) as accrued_day_count,
        {% for amount in ['load_mwh', 'estimated_mwh', 'shaped_mwh', 'on_peak_mwh', 'energy_mwh'] -%}
            {{ whole_mwh(amount) }} as {{ amount }},
        {% endfor -%}
        {{ total_usd('energy_usd', decimals=6) }} as exact_usd,
        max(peak_mw) as peak_mw,
        cast(sum(plain_price_intervals) as int) as plain_price_intervals
    from days
    group by operating_month, customer
),

peaks as (
    select
        operating_month,
        customer,
        min(days.peak_start_utc) as peak_start_utc
    from days
    inner join months using (operating_month, customer, peak_mw)
    group by operating_month, customer
)

select
    operating_month,
    customer,
    months.day_count,
    months.accrued_day_count,
    months.load_mwh,
    months.estimated_mwh,
    months.shaped_mwh,
    months.on_peak_mwh,
    {{ fraction(divide('months.on_peak_mwh', positive('months.load_mwh'))) }} as on_peak_share,
    months.energy_mwh,
    cast(months.exact_usd as decimal(18, 2)) as energy_usd,
    round({{ divide('months.exact_usd', 'months.energy_mwh') }}, 6) as load_weighted_usd_per_mwh,
    months.peak_mw,
    peaks.peak_start_utc,
    months.plain_price_intervals
from months
left join peaks using (operating_month, customer)
