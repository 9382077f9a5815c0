-- The days that each file's records cover, and how many of those records are invalid. A premise is named only if
-- it is unregistered on the day, since its other periods then decide what becomes of the record.
-- One row per file, table, period and such premise.

select
    file_id,
    table_name,
    start_date,
    last_day,
    case when is_unregistered then esi_id end as unregistered_esi_id,
    count(case when outcome != 'accepted' then 1 end) as rows_invalid
from {{ ref('int_record_validations') }}
group by all
