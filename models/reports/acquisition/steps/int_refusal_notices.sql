-- Protocols 11.2.2(3)(a). The refused rows of meter data, and the TDSP to tell: the sender, or else the premise's
-- last. A damaged row may have anything in the place of its sender, so where that is no TDSP and the file's other
-- rows have one sender, it is taken to be theirs.
-- One row per file, table, ESI ID and TDSP.

with

refused as (
    select * from {{ source('ledger', 'refused_rows') }}
    where table_name in ('interval_usage', 'meter_reads')
),

senders as (
    select
        file_id,
        sender
    from {{ ref('int_record_validations') }}
    semi join refused using (file_id)
    where sender is not null

    union distinct

    select
        refused.file_id,
        refused.sender
    from refused
    semi join {{ ref('int_tdsps') }} as tdsps on refused.sender = tdsps.tdsp
),

sole_senders as (
    select
        file_id,
        min(sender) as sender
    from senders
    group by file_id
    having count(*) = 1
),

last_tdsps as (
    select
        esi_id,
        max_by(tdsp, start_date) as tdsp
    from {{ ref('int_service_spans') }}
    semi join refused using (esi_id)
    group by esi_id
)

select
    refused.file_id,
    refused.table_name,
    coalesce(refused.esi_id, 'UNKNOWN') as esi_id,
    coalesce(sole_senders.sender, refused.sender, last_tdsps.tdsp, 'UNKNOWN') as tdsp,
    count(*) as record_count,
    concat(
        'Line ', min(refused.source_line), ', ',
        min_by(concat_ws(': ', refused.column_name, refused.cause), refused.source_line)
    ) as cause
from refused
left join sole_senders on refused.file_id = sole_senders.file_id
left join last_tdsps on refused.esi_id = last_tdsps.esi_id
group by all
