-- Protocols 11.6.2(1)(e). UFE by month and hour of the clock. Both autumn passes of 01:00-02:00 are hour 2.

select
    cast(year(operating_day) as int) as year,
    cast(month(operating_day) as int) as month,
    cast(ceil(intervals.clock_interval / 4) as int) as hour_ending,
    {{ summarize_ufe() }}
from {{ ref('fct_latest_market_intervals') }}
inner join {{ reported('int_intervals') }} as intervals using (operating_day, interval_number)
group by all
