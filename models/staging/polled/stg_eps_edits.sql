select
    point_id,
    channel,
    operating_day,
    interval_number,
    mwh,
    reason
from {{ as_of(source('inputs', 'eps_edits'), key=['point_id', 'channel', 'operating_day', 'interval_number']) }}
