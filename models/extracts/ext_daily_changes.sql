-- Protocols 11.3.1(1), R2. Each day's changes, with the times of receipt that make them count in a copy as they do
-- here. Among a premise's reads those times decide which wins. So once one read has had to take a new time, each
-- change sends all of them again, a microsecond apart and in their order.

{{ config(materialized='quick_view', access='public', contract={'enforced': true}, tags='extract') }}

{% set premise = 'participant_role, participant, table_name, esi_id' %}

with

changes as (
    select * from {{ ref('int_holding_changes') }}
),

read_days as (
    select
        {{ premise }},
        extract_day,
        max(changed_at) as changed_at,
        bool_or(bool_or(not is_deleted and not keeps_its_time)) over (partition by {{ premise }} order by extract_day)
            as is_sent_again
    from changes
    where table_name = 'meter_reads'
    group by {{ premise }}, extract_day
),

sent_again as (
    select * from read_days
    where is_sent_again
),

sent as (
    select
        extract_day,
        {{ premise }},
        changes.channel,
        changes.start_date,
        changes.stop_date,
        changes.record_id,
        changes.is_deleted,
        case when changes.keeps_its_time then changes.received_at else changes.changed_at end as received_at_utc
    from changes
    left join sent_again using ({{ premise }}, extract_day)
    where changes.is_deleted or sent_again.is_sent_again is null

    union all

    select
        sent_again.extract_day,
        {{ premise }},
        changes.channel,
        changes.start_date,
        changes.stop_date,
        changes.record_id,
        changes.is_deleted,
        sent_again.changed_at - interval '0.000001' second * (
            dense_rank() over (partition by {{ premise }}, sent_again.extract_day order by changes.received_at desc) - 1
        ) as received_at_utc
    from sent_again
    inner join changes using ({{ premise }})
    where
        not changes.is_deleted
        and sent_again.extract_day >= changes.extract_day
        and sent_again.extract_day < changes.next_extract_day
)

select * from sent
where {{ in_run('extract_day') }}
