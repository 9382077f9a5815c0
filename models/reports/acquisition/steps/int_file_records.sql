-- The days that each file's records cover, whom their notices go to, and how many of them are invalid. A premise is
-- named only if it is unregistered on the day or its row was refused, since its other periods then decide the notice.
-- One row per file, table, period, TDSP and such premise. A refused row has no period.

select
    file_id,
    table_name,
    start_date,
    last_day,
    tdsp,
    case when is_unregistered then esi_id end as unregistered_esi_id,
    count(case when outcome != 'accepted' then 1 end) as rows_invalid
from {{ ref('int_record_validations') }}
group by all

union all

select
    file_id,
    table_name,
    null as start_date,
    null as last_day,
    tdsp,
    esi_id as unregistered_esi_id,
    0 as rows_invalid
from {{ ref('int_refusal_notices') }}
