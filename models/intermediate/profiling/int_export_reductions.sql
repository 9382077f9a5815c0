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
        right(profile_type, 2) as technology,
        cast(read_groups.generation_kwh as double) as kwh_gen,
        periods.read_intervals - 96 * periods.read_days as dst_adjust
    from {{ ref('int_read_groups') }} as read_groups
    inner join {{ ref('int_read_period_profiles') }} as periods
        using (profile_type, weather_zone, start_date, stop_date)
    where read_groups.generation_kwh is not null
),

rates as (
    select
        *,
        case technology when 'PV' then 11 when 'WD' then 8 else 0 end as window_start_hour,
        case technology when 'PV' then 15 when 'WD' then 20 else 0 end as window_stop_hour,
        case technology
            when 'PV' then kwh_gen / (read_days * 16)
            when 'WD' then kwh_gen * 0.65 / (read_days * 48)
            else 0
        end as inside_kwh,
        case technology
            when 'WD' then kwh_gen * 0.35 / (read_days * 48 + dst_adjust)
            when 'DG' then kwh_gen / read_intervals
            else 0
        end as outside_kwh
    from exports
    where technology in ('PV', 'WD', 'DG')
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
