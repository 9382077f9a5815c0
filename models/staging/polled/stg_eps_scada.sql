select
    point_id,
    channel,
    operating_day,
    interval_number,
    mwh
from {{ as_of(source('inputs', 'eps_scada'), key=['point_id', 'channel', 'operating_day', 'interval_number']) }}
