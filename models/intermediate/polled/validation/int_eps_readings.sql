-- R28. What each meter validly recorded: the readings that lie within an accepted retrieval, and of several,
-- the latest correction.
-- One row per meter, channel and interval.

with accepted as (
    select
        operating_day,
        readings.interval_number,
        calendar.first_quarter_hour + readings.interval_number - 1 as quarter_hour,
        meter_id,
        channel,
        readings.mwh,
        readings.is_outage,
        row_number() over (
            partition by meter_id, channel, operating_day, readings.interval_number order by retrieved_at desc
        ) as recency
    from {{ ref('stg_eps_readings') }} as readings
    inner join {{ ref('int_eps_calendar') }} as calendar using (operating_day)
    inner join {{ ref('int_eps_retrievals') }} as retrievals using (meter_id, channel, retrieved_at)
    where
        not retrievals.is_rejected
        and readings.interval_number <= calendar.interval_count
        and calendar.first_quarter_hour + readings.interval_number
        between retrievals.start_quarter_hour + 1 and retrievals.stop_quarter_hour
)

select
    operating_day,
    interval_number,
    quarter_hour,
    meter_id,
    channel,
    mwh,
    is_outage
from accepted
where recency = 1
