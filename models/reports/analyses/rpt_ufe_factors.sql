-- Protocols 11.6.2(1)(e). UFE against three things that may drive it, each in bands five wide.
-- An interval for which a factor is unknown is left out of that factor alone.

with

temperatures as (
    select
        operating_day,
        hour_number,
        {{ divide('sum(temperature_f)', 'count(*)') }} as temperature_f
    from {{ reported('stg_temperatures') }}
    group by operating_day, hour_number
),

intervals as (
    select
        cast(year(market.operating_day) as int) as year,
        market.ufe_mwh,
        market.aml_mwh,
        {{ percent('market.estimated_mwh', 'market.load_mwh') }} as percent_estimated,
        temperatures.temperature_f,
        {{ percent('market.aml_mwh', 'max(market.aml_mwh) over (partition by year(market.operating_day))') }}
            as percent_of_peak_load
    from {{ ref('fct_latest_market_intervals') }} as market
    left join temperatures
        on
            market.operating_day = temperatures.operating_day
            and temperatures.hour_number = ceil(market.interval_number / 4)
),

readings as (
    select * from intervals
    unpivot (reading for factor in (percent_estimated, temperature_f, percent_of_peak_load))
),

correlations as (
    select
        year,
        factor,
        round({{ divide('covar_pop(ufe_mwh, reading)', 'stddev_pop(ufe_mwh) * stddev_pop(reading)') }}, 6)
            as correlation
    from readings
    group by year, factor
)

select
    year,
    factor,
    cast(5 * floor(readings.reading / 5) as bigint) as band_start,
    correlations.correlation,
    {{ summarize_ufe() }}
from readings
inner join correlations using (year, factor)
group by all
