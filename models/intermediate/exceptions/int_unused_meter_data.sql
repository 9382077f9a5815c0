-- Meter data that arrived for the run's days and is not settled: it came from the wrong TDSP
-- (Protocols 11.2.2(3)(b)), or its ESI ID is unknown or not active (R1).
-- One row per day, kind, ESI ID and cause.

with

days as (
    select operating_day from {{ ref('int_days') }}
),

reads_by_day as (
    select
        days.operating_day,
        meter_reads.esi_id,
        'meter_reads' as table_name
    from {{ ref('stg_meter_reads') }} as meter_reads
    inner join days on {{ covers('meter_reads', 'days.operating_day') }}
),

-- Nearly every record is its premise's load, and numbers are far quicker to match than ESI IDs.
other_records as (
    select records.record_id from {{ ref('stg_interval_usage') }} as records
    anti join {{ ref('int_premise_days') }} as premises on records.record_id = premises.load_record_id
),

arrived as (
    select
        operating_day,
        esi_id,
        'interval_usage' as table_name
    from {{ ref('stg_interval_usage') }}
    semi join other_records using (record_id)
    union all
    select * from reads_by_day
),

unsettled as (
    select distinct * from arrived
    anti join {{ ref('int_premise_days') }} using (operating_day, esi_id)
),

known as (
    select distinct esi_id from {{ ref('stg_service_history') }}
    semi join unsettled using (esi_id)
),

wrongly_sent as (
    select
        *,
        'interval_usage' as table_name
    from {{ ref('stg_interval_usage_wrong_senders') }}
    union all
    select
        *,
        'meter_reads' as table_name
    from {{ ref('stg_meter_reads_wrong_senders') }}
)

select
    unsettled.operating_day,
    case when known.esi_id is null then 'unknown_esi_id' else 'inactive_esi_id' end as kind,
    unsettled.esi_id as subject,
    concat(unsettled.table_name, ' has data for the day, but the ESI ID is not active, so it is not settled') as detail
from unsettled
left join known on unsettled.esi_id = known.esi_id

union all

select distinct
    data_day as operating_day,
    'wrong_sender' as kind,
    esi_id as subject,
    concat(sender, ' sent ', table_name, ' for a premise of ', tdsp, ', so the record is not used') as detail
from wrongly_sent
where {{ in_run('data_day') }}
