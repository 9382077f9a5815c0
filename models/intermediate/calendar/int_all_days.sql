-- Every day that a run or a report may need, with what the Protocols ask of it:
--     R15. The holidays are those loaded for the year, or else those of int_holiday_rules.
--     R15. A Business Day is a weekday that is no holiday, and on which none is observed.
--     R13. A holiday counts as a Sunday, and a proxy day lies within the 12 months before its day.
-- One row per day, from 1988 to 2101.

{{ config(materialized='quick_view') }}

with

days as (
    select date '1988-01-01' + cast(numbers.days_on as int) as operating_day
    from range(41638) as numbers (days_on)
),

dated as (
    select
        operating_day,
        {{ weekday_number('operating_day') }} as weekday_number,
        100 * month(operating_day) + day(operating_day) as month_day
    from days
),

announced_years as (
    select distinct year(holiday_date) as holiday_year from {{ ref('stg_holidays') }}
),

flagged as (
    select
        dated.operating_day,
        dated.weekday_number,
        case
            when announced_years.holiday_year is not null then announced.holiday_date is not null
            else coalesce(not holiday_rules.is_only_observed, false)
        end as is_holiday,
        announced_years.holiday_year is null and holiday_rules.holiday is not null as is_observed
    from dated
    left join {{ ref('stg_holidays') }} as announced on dated.operating_day = announced.holiday_date
    left join announced_years on year(dated.operating_day) = announced_years.holiday_year
    left join {{ ref('int_holiday_rules') }} as holiday_rules
        on
            dated.month_day between holiday_rules.first_month_day and holiday_rules.last_month_day
            and dated.weekday_number = coalesce(holiday_rules.weekday_number, dated.weekday_number)
)

select
    operating_day,
    is_holiday,
    {{ intervals_between('operating_day', 'operating_day + 1') }} as interval_count,
    cast(operating_day - interval '12' month as date) as twelve_months_before,
    weekday_number <= 5 and not (is_holiday or is_observed) as is_business_day,
    case when is_holiday then 7 else weekday_number end as proxy_weekday
from flagged
