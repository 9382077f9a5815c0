-- Protocols 11.4.3.2(1)(a), R13. The earlier days, within 12 months, that share a day's weekday. A holiday is a Sunday.
-- The days are the run's, and the earlier ones that some polled site needs, whose gaps are filled alike (R28).
-- One row per day and candidate; the latest has rank 1.

with

span as (
    select least({{ from_day() }}, min(first_day)) as first_day from {{ ref('stg_eps_pasts') }}
),

calendar as (
    select
        all_days.operating_day,
        all_days.proxy_weekday,
        all_days.twelve_months_before,
        all_days.operating_day >= span.first_day as needs_proxies
    from {{ ref('int_all_days') }} as all_days
    inner join span on all_days.operating_day >= span.first_day - 366
    where all_days.operating_day <= {{ to_day() }}
)

select
    days.operating_day,
    earlier.operating_day as proxy_day,
    cast(row_number() over (partition by days.operating_day order by earlier.operating_day desc) as int) as proxy_rank
from calendar as days
inner join calendar as earlier
    on
        days.proxy_weekday = earlier.proxy_weekday
        and earlier.operating_day between days.twelve_months_before and days.operating_day - 1
where days.needs_proxies
