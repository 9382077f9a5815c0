-- Protocols 11.4.3.2(1)(a), R13. The earlier days, within 12 months, that share a day's weekday.
-- A holiday is a Sunday. One row per day and candidate; the latest has rank 1.

select
    days.operating_day,
    earlier.operating_day as proxy_day,
    cast(row_number() over (partition by days.operating_day order by earlier.operating_day desc) as int) as proxy_rank
from {{ ref('int_days') }} as days
inner join {{ ref('int_calendar') }} as earlier on {{ is_weekday_proxy('earlier', 'days') }}
