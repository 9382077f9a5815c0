-- Protocols 13.2.5. The transmission losses that a year's load bore, valued as UFE is (R36).

with

losses as (
    select
        operating_day,
        interval_number,
        sum(nlal_mwh) as nlal_mwh,
        sum(nlal_mwh - ndlal_mwh) as loss_mwh
    from {{ ref('fct_latest_tdsp_intervals') }}
    group by operating_day, interval_number
)

select
    cast(year(operating_day) as int) as year,
    {{ annual_mwh('losses.loss_mwh') }} as loss_mwh,
    {{ percent('sum(losses.loss_mwh)', 'sum(losses.nlal_mwh)') }} as loss_pct,
    {{ total_usd(usd('losses.loss_mwh', 'prices.price_usd_per_mwh')) }} as loss_cost_usd,
    count(distinct operating_day) as day_count
from losses
left join {{ ref('int_market_prices') }} as prices using (operating_day, interval_number) -- noqa: AL05
group by year(operating_day)
