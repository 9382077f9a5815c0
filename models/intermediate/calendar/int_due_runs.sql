-- R35. The runs that are due by `to_day`: a number of days after the operating day, moved to the next
-- Business Day. A run's cut-off is the start of that day.
-- One row per day and run type.

{{ config(materialized='view', tags='due_runs') }}

select
    days.operating_day,
    delays.run_type,
    min(calendar.operating_day) as due_day,
    {{ midnight_utc('min(calendar.operating_day)') }} as cut_off_utc
from {{ ref('int_days') }} as days
cross join (values ('initial', 5), ('final', 55), ('true_up', 180)) as delays (run_type, days_later)
inner join {{ ref('int_calendar') }} as calendar on days.operating_day + delays.days_later <= calendar.operating_day
where calendar.is_business_day
group by days.operating_day, delays.run_type
