-- R14. Which interval of a proxy day stands for each interval of a day. A day of the same length
-- is copied by position, and any other by clock time.
-- One row per length of day, interval and length of proxy day.

select
    intervals.interval_count,
    intervals.interval_number,
    lengths.proxy_interval_count,
    case
        when intervals.interval_count = lengths.proxy_interval_count then intervals.interval_number
        else {{ position_in_day('intervals.clock_interval', 'lengths.proxy_interval_count') }}
    end as proxy_interval_number
from {{ ref('int_clock_intervals') }} as intervals
cross join (values (92), (96), (100)) as lengths (proxy_interval_count)
