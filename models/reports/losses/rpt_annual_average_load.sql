-- Protocols 13.3.1(1). AAL: the mean of the market's settled load an interval, from 1 September to 31 August.

with intervals as (
    select
        make_date(cast(year(operating_day - interval '8' month) as int), 9, 1) as start_date,
        operating_day,
        aml_mwh
    from {{ ref('fct_latest_market_intervals') }}
)

select
    start_date,
    cast(start_date + interval '12' month as date) as stop_date,
    {{ mwh(divide('sum(aml_mwh)', 'count(*)')) }} as aal_mwh,
    count(distinct operating_day) as day_count,
    count(distinct operating_day) = {{ days_between('start_date', "cast(start_date + interval '12' month as date)") }}
        as is_complete
from intervals
group by start_date
