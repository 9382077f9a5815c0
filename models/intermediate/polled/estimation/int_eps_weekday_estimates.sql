-- Protocols 11.1.4(2), R28. An interval in a longer gap takes the latest value that was measured at its time
-- (R14) on the same weekday within 12 months, where a holiday is a Sunday (R13).
-- One row per point, channel and interval that found one.

with candidates as (
    select
        gaps.point_id,
        gaps.channel,
        gaps.quarter_hour,
        earlier.operating_day,
        matches.proxy_interval_number as interval_number
    from {{ ref('int_eps_long_gaps') }} as gaps
    inner join {{ ref('int_nws_proxy_days') }} as weekdays on gaps.operating_day = weekdays.operating_day
    inner join {{ ref('int_eps_calendar') }} as earlier on weekdays.proxy_day = earlier.operating_day
    inner join {{ ref('int_interval_matches') }} as matches
        on
            gaps.interval_count = matches.interval_count
            and gaps.interval_number = matches.interval_number
            and earlier.interval_count = matches.proxy_interval_count
)

select
    point_id,
    channel,
    candidates.quarter_hour,
    max(operating_day) as proxy_day,
    max_by(measured.mwh, operating_day) as mwh,
    case
        when max_by(measured.uncompensated_mwh is not null, operating_day) then max_by(measured.mwh, operating_day)
    end as uncompensated_mwh
from candidates
inner join {{ ref('int_eps_weekday_measurements') }} as measured
    using (point_id, channel, operating_day, interval_number)
group by point_id, channel, candidates.quarter_hour
