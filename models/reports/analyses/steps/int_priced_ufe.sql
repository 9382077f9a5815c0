-- Protocols 11.6.2(1), R36. The whole market's UFE and each category's, with its cost:
--     cost = UFE * the market's price
-- `ALL` includes UFE that no category bears. One row per interval and category.

with

amounts as (
    select
        operating_day,
        interval_number,
        'ALL' as ufe_category,
        ufe_mwh
    from {{ ref('fct_latest_market_intervals') }}

    union all

    select
        operating_day,
        interval_number,
        ufe_category,
        sum(ufe_mwh) as ufe_mwh
    from {{ ref('fct_latest_ufe_category_intervals') }}
    group by operating_day, interval_number, ufe_category
)

select
    operating_day,
    interval_number,
    amounts.ufe_category,
    amounts.ufe_mwh,
    market.aml_mwh as market_aml_mwh,
    {{ usd('amounts.ufe_mwh', 'prices.price_usd_per_mwh') }} as cost_usd
from amounts
inner join {{ ref('fct_latest_market_intervals') }} as market using (operating_day, interval_number)
left join {{ ref('int_market_prices') }} as prices using (operating_day, interval_number)
