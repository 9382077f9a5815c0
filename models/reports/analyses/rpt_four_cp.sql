-- Protocols 9.17.1, R37. Each TDSP's load at the four coincident peaks:
--     MW = 4 * the peak * the TDSP's AML / all TDSPs' AML, without exports
--     share = the TDSP's mean MW / the mean peak
-- A TDSP with no load at one of the peaks counts as 0 in that month.

with

years as (
    select
        year,
        count(*) as month_count,
        sum(day_count) = {{ days_between('make_date(year, 6, 1)', 'make_date(year, 10, 1)') }} as is_complete
    from {{ ref('int_coincident_peaks') }}
    group by year
),

scaled as (
    select
        peaks.*,
        loads.tdsp,
        {{ pro_rata(
            '4 * peaks.peak_mwh',
            'loads.aml_less_exports_mwh',
            'sum(loads.aml_less_exports_mwh) over (partition by peaks.year, peaks.month)'
        ) }} as load_mw
    from {{ ref('int_coincident_peaks') }} as peaks
    inner join {{ ref('rpt_monthly_tdsp_loads') }} as loads
        on peaks.operating_day = loads.operating_day and peaks.interval_number = loads.interval_number
)

select
    year,
    month,
    tdsp,
    run_id,
    operating_day,
    interval_number,
    interval_start_utc,
    {{ mwh('4 * peak_mwh') }} as peak_mw,
    load_mw,
    {{ mwh(divide('sum(load_mw) over (partition by year, tdsp)', 'years.month_count')) }} as average_mw,
    {{ fraction(share('sum(load_mw) over (partition by year, tdsp)', 'sum(load_mw) over (partition by year)')) }}
        as share,
    day_count,
    years.is_complete
from scaled
inner join years using (year)
