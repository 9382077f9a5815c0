{# The given days, with what estimation needs to know of each (R13, R15). #}
{% macro calendar_of(days, holidays, rules) -%}

with

dated as (
    select
        operating_day,
        {{ ercot_das.weekday_number('operating_day') }} as weekday_number,
        100 * month(operating_day) + day(operating_day) as month_day
    from {{ days }}
),

announced as (
    select holiday_date from {{ holidays }}
),

announced_years as (
    select distinct year(holiday_date) as holiday_year from announced
),

flagged as (
    select
        dated.operating_day,
        dated.weekday_number,
        case
            when announced_years.holiday_year is not null then announced.holiday_date is not null
            else rules.holiday is not null
        end as is_holiday
    from dated
    left join announced on dated.operating_day = announced.holiday_date
    left join announced_years on year(dated.operating_day) = announced_years.holiday_year
    left join {{ rules }} as rules
        on
            dated.month_day between rules.first_month_day and rules.last_month_day
            and dated.weekday_number = coalesce(rules.weekday_number, dated.weekday_number)
)

select
    operating_day,
    is_holiday,
    {{ ercot_das.intervals_between('operating_day', 'operating_day + 1') }} as interval_count,
    cast(operating_day - interval '12' month as date) as twelve_months_before,
    weekday_number <= 5 and not is_holiday as is_business_day,
    case when is_holiday then 7 else weekday_number end as proxy_weekday
from flagged

{%- endmacro %}


{# R13. Whether one row of a calendar is an earlier day, within 12 months, on the weekday of another. #}
{% macro is_weekday_proxy(earlier, day) -%}
    (
        {{ day }}.proxy_weekday = {{ earlier }}.proxy_weekday
        and {{ earlier }}.operating_day between {{ day }}.twelve_months_before and {{ day }}.operating_day - 1
    )
{%- endmacro %}


{# R35. Each day's runs fall due a number of days after it, moved to the next Business Day of the calendar. #}
{% macro due_days(days, calendar) -%}
    (
        select days.operating_day, delays.run_type, min(calendar.operating_day) as due_day
        from {{ days }} as days
        cross join (values ('initial', 5), ('final', 55), ('true_up', 180)) as delays (run_type, days_later)
        inner join {{ calendar }} as calendar on days.operating_day + delays.days_later <= calendar.operating_day
        where calendar.is_business_day
        group by days.operating_day, delays.run_type
    )
{%- endmacro %}


{# For a variance against a statement of this run type, from `int_deadlines` as `deadlines`. The day of a
   resettlement is not known, so after the true-up neither is its last day. #}
{% macro deadlines_of(run_type) -%}
    deadlines.next_run_type,
    deadlines.next_run_day,
    case
        when {{ run_type }} = 'true_up' then deadlines.last_true_up_dispute_day
        when {{ run_type }} != 'resettlement' or deadlines.next_run_day is not null then deadlines.last_dispute_day
    end as last_dispute_day
{%- endmacro %}
