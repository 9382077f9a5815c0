-- Every version of interval load that the right TDSP sent, for a premise and day that some run has estimated.
-- One row per record.

select
    esi_id,
    start_date as operating_day,
    kwh,
    received_at,
    is_deleted,
    version_id,
    record_id
from {{ sent_loads(ref('int_meter_records')) }} as versions
semi join {{ published('fct_esi_id_estimates') }} as estimates
    on versions.esi_id = estimates.esi_id and versions.start_date = estimates.operating_day
