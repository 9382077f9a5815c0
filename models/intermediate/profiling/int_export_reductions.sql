-- Protocols 11.4.4.2 and 11.4.4.3, R6. The energy that a non-interval premise exported is taken off its
-- load at one rate inside a daily window and at another outside it. Other DG has no window.
-- One row per day, group and read period.

with

exports as (
    select
        read_groups.operating_day,
        read_groups.group_id,
        start_date,
        stop_date,
        periods.read_days,
        periods.read_intervals,
        profile_type,
        cast(read_groups.generation_kwh as double) as kwh_gen
    from {{ ref('int_read_groups') }} as read_groups
    inner join {{ ref('int_read_period_profiles') }} as periods
        using (profile_type, weather_zone, start_date, stop_date)
),

rates as (
    {{ export_reductions('exports') }}
)

select
    operating_day,
    group_id,
    start_date,
    stop_date,
    read_days,
    read_intervals,
    kwh_gen,
    window_start_hour,
    window_stop_hour,
    {{ summable('inside_kwh') }} as inside_kwh,
    {{ summable('outside_kwh') }} as outside_kwh
from rates
