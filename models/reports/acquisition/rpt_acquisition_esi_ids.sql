-- Protocols 11.2.2(3)(a) and (b). What became of each file's meter data, for each ESI ID. A notice goes
-- to the record's sender, or else to the premise's TDSP.
-- Acceptances outnumber all else, so one that has no data from `detail_from_day` on is left out.

with

counted as (
    select
        file_id,
        table_name,
        esi_id,
        tdsp,
        outcome,
        count(*) as record_count,
        min(start_date) as first_day,
        max(last_day) as last_day
    from {{ ref('int_repeated_records') }}
    group by file_id, table_name, esi_id, tdsp, outcome

    union all

    select
        file_id,
        table_name,
        esi_id,
        tdsp,
        outcome,
        cast(1 as bigint) as record_count,
        start_date as first_day,
        last_day
    from {{ ref('int_record_validations') }}
    anti join {{ ref('int_repeated_records') }} using (file_id, esi_id)
),

notices as (
    select
        file_id,
        table_name,
        esi_id,
        tdsp,
        outcome,
        record_count,
        case outcome
            when 'unknown_esi_id' then 'The ESI ID has no service history'
            when 'wrong_sender' then concat('The sender is not the TDSP of the ESI ID on ', first_day)
            when 'inactive_esi_id' then concat('The ESI ID is not active on ', first_day)
        end as cause
    from counted
    where outcome != 'accepted' or last_day >= date {{ text_literal(var('detail_from_day') or '1900-01-01') }}

    union all

    select
        file_id,
        table_name,
        esi_id,
        tdsp,
        'refused' as outcome,
        record_count,
        cause
    from {{ ref('int_refusal_notices') }}
)

select
    notices.*,
    files.path
from notices
inner join {{ ref('int_loaded_files') }} as files
    on notices.file_id = files.file_id and notices.table_name = files.table_name
