select
    site_id,
    resource_id,
    operating_day,
    interval_number,
    mwh
from {{ as_of(
    input_table('eps_split_signals'), key=['site_id', 'resource_id', 'operating_day', 'interval_number']
) }}
