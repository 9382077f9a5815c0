-- Every version of interval load that the right TDSP sent. As a table, it is read once, and its size is known.
-- One row per record.

select
    esi_id,
    start_date as operating_day,
    kwh,
    received_at,
    is_deleted,
    version_id,
    record_id
from {{ sent_loads() }} as versions
