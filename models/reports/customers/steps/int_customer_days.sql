-- R42. The premises that the list gives to a customer, on the days that have a run.
-- One row per day and ESI ID.

select
    runs.run_id,
    runs.operating_day,
    listed.esi_id,
    listed.customer
from {{ reported('stg_customers') }} as listed
inner join {{ ref('rpt_latest_runs') }} as runs on {{ covers('listed', 'runs.operating_day') }}
