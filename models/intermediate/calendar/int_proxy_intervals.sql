-- R14. Which interval of a proxy day stands for each of the run's intervals. A day of the same length
-- is copied by position, and any other by clock time.
-- One row per interval and length of proxy day.

select
    intervals.operating_day,
    intervals.interval_number,
    lengths.proxy_interval_count,
    {{ proxy_interval('intervals', 'lengths.proxy_interval_count') }} as proxy_interval_number
from {{ ref('int_intervals') }} as intervals
cross join (values (92), (96), (100)) as lengths (proxy_interval_count)
