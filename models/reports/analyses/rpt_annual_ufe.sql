-- Protocols 11.6.2(1)(a) to (d), R36. A year's UFE and its cost. Until the whole year has passed its
-- initial settlement, this is the interim report of 11.6.1(1)(a).

{% set run_types = ['initial', 'final', 'true_up', 'resettlement'] %}

with years as (
    select
        cast(year(operating_day) as int) as year,
        ufe_category,
        {{ annual_mwh('ufe_mwh') }} as ufe_mwh,
        {{ annual_mwh('greatest(ufe_mwh, 0)') }} as positive_ufe_mwh,
        {{ annual_mwh('least(ufe_mwh, 0)') }} as negative_ufe_mwh,
        {{ annual_mwh('abs(ufe_mwh)') }} as absolute_ufe_mwh,
        {{ total_usd('cost_usd') }} as ufe_cost_usd,
        {{ total_usd('case when ufe_mwh > 0 then cost_usd else 0 * cost_usd end') }} as positive_ufe_cost_usd,
        {{ total_usd('case when ufe_mwh < 0 then cost_usd else 0 * cost_usd end') }} as negative_ufe_cost_usd,
        {{ total_usd('case when ufe_mwh < 0 then -cost_usd else cost_usd end') }} as absolute_ufe_cost_usd,
        cast(sum(cost_usd) as decimal(18, 2)) as priced_ufe_cost_usd,
        count(*) - count(cost_usd) as unpriced_interval_count,
        {{ annual_mwh('market_aml_mwh') }} as market_aml_mwh,
        {% for run_type in run_types -%}
            count(distinct case when runs.run_type = '{{ run_type }}' then operating_day end)
                as {{ run_type }}_day_count,
        {% endfor -%}
        count(distinct operating_day) as day_count
    from {{ ref('int_priced_ufe') }}
    inner join {{ ref('rpt_latest_runs') }} as runs using (operating_day)
    group by year(operating_day), ufe_category
)

select
    years.*,
    {{ percent('years.ufe_mwh', 'years.market_aml_mwh') }} as percent_of_load,
    {{ percent('years.absolute_ufe_mwh', 'years.market_aml_mwh') }} as absolute_percent_of_load,
    {{ percent('years.ufe_cost_usd', 'market.ufe_cost_usd') }} as percent_of_cost,
    years.initial_day_count > 0 or years.day_count < dayofyear(make_date(years.year, 12, 31)) as is_interim
from years
inner join years as market on years.year = market.year and market.ufe_category = 'ALL'
