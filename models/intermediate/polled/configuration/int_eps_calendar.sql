-- The days on which ERCOT-polled meters bear on the run. An accumulator is worked out from its effective
-- date (R31), an estimate looks back 12 months more, and a gap at midnight closes on the day after (R28).
-- One row per day.

with

accumulating as (
    select start_date as first_day
    from {{ ref('stg_eps_accumulators') }}
    where stop_date is null or stop_date > {{ from_day() }}
),

days as (
    {{ days_around_run('accumulating', days_before=366) }}
)

select
    calendar.*,
    {{ quarter_hour(midnight_utc('calendar.operating_day')) }} as first_quarter_hour
from ({{ calendar_of('days', ref('stg_holidays'), ref('int_holiday_rules')) }}) as calendar
