-- R35. A day's initial run is due 5 days after it, its final 55 and its true-up 180, or else on the next Business Day.
-- A run's cut-off is the start of that day.
-- One row per day and run type.

{{ config(tags='due_runs') }}

with due as (
    select
        days.operating_day,
        delays.run_type,
        min(business_days.operating_day) as due_day
    from {{ ref('int_days') }} as days
    cross join (values ('initial', 5), ('final', 55), ('true_up', 180)) as delays (run_type, days_later)
    inner join {{ ref('int_business_days') }} as business_days
        on days.operating_day + delays.days_later <= business_days.operating_day
    group by days.operating_day, delays.run_type
)

select
    *,
    {{ midnight_utc('due_day') }} as cut_off_utc
from due
