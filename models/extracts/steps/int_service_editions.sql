-- Protocols 11.3.1(1). Each premise's service periods as they stood from one change of its history to the next.
-- One row per ESI ID, edition and period.

with

versions as (
    select * from {{ input_table('service_history') }} as history
    where history.esi_id in (
        select served.esi_id from {{ input_table('service_history') }} as served
        where {{ is_extracted('lse') }} or {{ is_extracted('tdsp') }} or {{ is_extracted('mre') }}
    )
),

lifetimes as (
    {{ with_lifetimes('versions', ['esi_id', 'start_date']) }}
),

editions as (
    select
        esi_id,
        received_at as held_from,
        lead(received_at, 1, {{ end_of_time() }}) over (partition by esi_id order by received_at) as held_until
    from versions
    group by esi_id, received_at -- noqa: AM06
)

select
    editions.*,
    lifetimes.start_date,
    lifetimes.stop_date,
    lifetimes.lse,
    lifetimes.tdsp,
    lifetimes.mre,
    lifetimes.received_at,
    lifetimes.record_id
from editions
inner join lifetimes
    on
        editions.esi_id = lifetimes.esi_id
        and editions.held_from >= lifetimes.received_at
        and editions.held_from < lifetimes.replaced_at
