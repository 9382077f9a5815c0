-- The days on which ERCOT-polled meters bear on the run. Some sites need earlier days (R13, R31),
-- an estimate looks back 12 months more, and a gap at midnight closes on the day after (R28).
-- One row per day.

select
    *,
    {{ quarter_hour(midnight_utc('operating_day')) }} as first_quarter_hour
from {{ ref('int_all_days') }}
where operating_day in ({{ days_around_run(ref('stg_eps_pasts'), days_before=366) }})
