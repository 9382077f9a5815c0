select
    meter_id,
    channel,
    retrieved_at,
    operating_day,
    interval_number,
    mwh,
    is_outage
from {{ as_of(
    source('inputs', 'eps_readings'), key=['meter_id', 'channel', 'retrieved_at', 'operating_day', 'interval_number']
) }}
