-- Protocols 11.3.1(1) and 11.1.10(1)(e), R35. A polled ESI ID has no record of usage: a run works its load out. So each
-- run's load counts as received at the run's as-of time, and is cancelled if the day's next run has none.
-- One row per participant, ESI ID, day and time of receipt.

{{ config(materialized='quick_view', access='public', contract={'enforced': true}, tags='extract') }}

with

polled as (
    select distinct
        run_id,
        operating_day,
        esi_id
    from {{ published('fct_eps_esi_id_intervals') }}
    where interval_number = 1 and channel = 'load'
),

days as (
    select distinct operating_day from polled
),

latest_runs as (
    select
        days.operating_day,
        runs.as_of_utc,
        max_by(runs.run_id, runs.run_order) as run_id
    from days
    inner join {{ ref('int_published_runs') }} as runs on days.operating_day between runs.from_day and runs.to_day
    where runs.is_counted
    group by days.operating_day, runs.as_of_utc
),

run_days as (
    select
        *,
        lead(run_id) over (partition by operating_day order by as_of_utc) as next_run_id,
        lead(as_of_utc) over (partition by operating_day order by as_of_utc) as next_as_of_utc
    from latest_runs
),

loads as (
    select * from polled
    inner join run_days using (run_id, operating_day)
),

versions as (
    select
        esi_id,
        operating_day,
        run_id,
        false as is_deleted,
        as_of_utc as received_at_utc
    from loads

    union all

    select
        loads.esi_id,
        loads.operating_day,
        loads.run_id,
        true as is_deleted,
        loads.next_as_of_utc as received_at_utc
    from loads
    anti join polled
        on
            loads.next_run_id = polled.run_id
            and loads.operating_day = polled.operating_day
            and loads.esi_id = polled.esi_id
    where loads.next_run_id is not null
),

dated as (
    select
        *,
        {{ extract_day('received_at_utc') }} as extract_day
    from versions
)

select
    dated.extract_day,
    service.participant_role,
    service.participant,
    dated.esi_id,
    dated.operating_day,
    dated.run_id,
    dated.is_deleted,
    dated.received_at_utc
from dated
inner join {{ ref('int_service_holdings') }} as service
    on dated.esi_id = service.esi_id and {{ covers('service', 'dated.operating_day') }}
where
    {{ in_run('dated.extract_day') }}
    and service.held_from < {{ midnight_utc('dated.extract_day + 1') }}
    and service.held_until >= {{ midnight_utc('dated.extract_day + 1') }}
