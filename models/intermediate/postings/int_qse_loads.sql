-- Protocols 11.5.1(1), R24. Each QSE's AML, and its Load Ratio Share of the interval and of the hour.
-- The hour is summed before it is floored at 0.
-- One row per QSE and interval.

with

qses as (
    select
        operating_day,
        interval_number,
        qse,
        cast(ceil(interval_number / 4) as int) as hour_number,
        {{ mwh('sum(ufe_mwh)') }} as ufe_mwh,
        {{ mwh('sum(aml_mwh)') }} as aml_mwh
    from {{ ref('int_load_totals') }}
    group by operating_day, interval_number, qse
),

intervals as (
    select
        qses.*,
        posted.aml_mwh as posted_mwh
    from qses
    left join {{ ref('int_posted_aml') }} as posted
        on qses.operating_day = posted.operating_day and qses.interval_number = posted.interval_number
),

hours as (
    select
        operating_day,
        hour_number,
        qse,
        {{ load_ratio_share('sum(aml_mwh)', 'sum(posted_mwh)', within='operating_day, hour_number') }} as hourly_share
    from intervals
    group by operating_day, hour_number, qse
)

select
    operating_day,
    interval_number,
    hour_number,
    qse,
    ufe_mwh,
    aml_mwh,
    {{ load_ratio_share('aml_mwh', 'posted_mwh', within='operating_day, interval_number') }} as load_ratio_share,
    hours.hourly_share as hourly_load_ratio_share
from intervals
inner join hours using (operating_day, hour_number, qse)
