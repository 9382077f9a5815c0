-- NPRR271(2)(a). Every version of the tested premises' interval load from June to September, if the right TDSP sent it.
-- One row per record.

select
    esi_id,
    start_date as operating_day,
    kwh,
    received_at,
    is_deleted,
    version_id,
    record_id
from {{ ref('int_meter_records') }}
semi join {{ ref('int_tested_spans') }} using (esi_id)
where table_name = 'interval_usage' and channel = 'load' and not has_wrong_sender and {{ in_summer('start_date') }}
