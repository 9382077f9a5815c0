-- Protocols 11.2.2(3)(a) and (b). What became of each file's meter data, for each ESI ID. A stored record's
-- notice goes to its sender, or else to the premise's TDSP. A refused row's goes to the premise's last TDSP.
-- Acceptances outnumber all else, so those of data before `detail_from_day` are left out.

{{ config(materialized='table') }}

with

refused as (
    select
        file_id,
        table_name,
        coalesce(esi_id, 'UNKNOWN') as esi_id,
        count(*) as record_count,
        min(source_line) as first_line,
        min_by(concat_ws(': ', column_name, cause), source_line) as cause
    from {{ source('ledger', 'refused_rows') }}
    where table_name in ('interval_usage', 'meter_reads')
    group by all
),

last_tdsps as (
    select
        esi_id,
        max_by(tdsp, start_date) as tdsp
    from {{ ref('int_service_spans') }}
    semi join refused using (esi_id)
    group by esi_id
),

notices as (
    select
        file_id,
        table_name,
        esi_id,
        tdsp,
        outcome,
        count(*) as record_count,
        case outcome
            when 'unknown_esi_id' then 'The ESI ID has no service history'
            when 'wrong_sender' then concat('The sender is not the TDSP of the ESI ID on ', min(start_date))
            when 'inactive_esi_id' then concat('The ESI ID is not active on ', min(start_date))
        end as cause
    from {{ ref('int_record_validations') }}
    where outcome != 'accepted' or last_day >= date {{ text_literal(var('detail_from_day') or '1900-01-01') }}
    group by file_id, table_name, esi_id, tdsp, outcome

    union all

    select
        refused.file_id,
        refused.table_name,
        esi_id,
        coalesce(last_tdsps.tdsp, 'UNKNOWN') as tdsp,
        'refused' as outcome,
        refused.record_count,
        concat('Line ', refused.first_line, ', ', refused.cause) as cause
    from refused
    left join last_tdsps using (esi_id)
)

select
    notices.*,
    files.path
from notices
inner join {{ ref('int_loaded_files') }} as files
    on notices.file_id = files.file_id and notices.table_name = files.table_name
