-- R14. Which interval of a proxy day stands for each of the run's intervals.
-- One row per interval and length of proxy day.

select
    intervals.operating_day,
    interval_number,
    matches.proxy_interval_count,
    matches.proxy_interval_number
from {{ ref('int_intervals') }} as intervals
inner join {{ ref('int_interval_matches') }} as matches using (interval_count, interval_number)
