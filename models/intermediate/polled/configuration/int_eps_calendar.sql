-- The days on which ERCOT-polled meters bear on the run. Some sites need earlier days (R13, R31),
-- an estimate looks back 12 months more, and a gap at midnight closes on the day after (R28).
-- One row per day.

with days as (
    {{ days_around_run(ref('stg_eps_pasts'), days_before=366) }}
)

select
    calendar.*,
    {{ quarter_hour(midnight_utc('calendar.operating_day')) }} as first_quarter_hour
from ({{ calendar_of('days', ref('stg_holidays'), ref('int_holiday_rules')) }}) as calendar
