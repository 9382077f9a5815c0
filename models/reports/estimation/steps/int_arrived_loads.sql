-- Every version of interval load that the right TDSP sent, for a premise and day that some run has estimated,
-- or for a premise that counts towards a true-up.
-- One row per record.

with wanted as (
    select
        esi_id,
        operating_day
    from {{ published('fct_esi_id_estimates') }}

    union all

    select
        spans.esi_id,
        days.operating_day
    from {{ ref('int_tested_spans') }} as spans
    inner join {{ reported('int_days') }} as days on {{ covers('spans', 'days.operating_day') }}
)

select
    esi_id,
    start_date as operating_day,
    kwh,
    received_at,
    is_deleted,
    version_id,
    record_id
from {{ sent_loads() }} as versions
semi join wanted on versions.esi_id = wanted.esi_id and versions.start_date = wanted.operating_day
