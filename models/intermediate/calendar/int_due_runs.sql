-- R35. A day's initial run is due 5 days after it, its final 55 and its true-up 180, or else on the next Business Day.
-- An initial waits for final prices, so it is never due before the third Business Day (9.5.4(1)).
-- A date in ERCOT's calendar wins. A run's cut-off is the start of the day on which it is due.
-- One row per day and run type.

with

later_days as (
    select
        days.operating_day,
        business_days.operating_day as business_day,
        row_number() over (partition by days.operating_day order by business_days.operating_day) as business_days_later
    from {{ ref('int_days') }} as days
    inner join {{ ref('int_business_days') }} as business_days on days.operating_day < business_days.operating_day
),

by_rule as (
    select
        later_days.operating_day,
        delays.run_type,
        min(later_days.business_day) as due_day
    from later_days
    cross join (values ('initial', 5), ('final', 55), ('true_up', 180)) as delays (run_type, days_later)
    where
        later_days.business_day >= later_days.operating_day + delays.days_later
        and later_days.business_days_later >= 3
    group by later_days.operating_day, delays.run_type
),

due as (
    select
        operating_day,
        run_type,
        coalesce(announced.statement_day, by_rule.due_day) as due_day,
        case when announced.statement_day is null then 'protocols' else 'ercot_calendar' end as due_day_source
    from by_rule
    left join {{ ref('stg_statement_dates') }} as announced using (operating_day, run_type)
)

select
    *,
    {{ midnight_utc('due_day') }} as cut_off_utc
from due
