-- Protocols 11.3.1(1), R2. The spans of service that were a participant's, and from when to when that was known.
-- A premise's history is cut into spans anew each time that a version of it arrives. So a period that loses
-- to another LSE's is seen to end, while the other's stays unseen.
-- One row per participant, span and time at which the premise's history changed.

with

versions as (
    select * from {{ source('inputs', 'service_history') }} as history
    where history.esi_id in (
        select served.esi_id from {{ source('inputs', 'service_history') }} as served
        where {{ is_extracted('lse') }} or {{ is_extracted('tdsp') }}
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
),

periods as (
    select
        lifetimes.*,
        editions.held_from
    from editions
    inner join lifetimes
        on
            editions.esi_id = lifetimes.esi_id
            and editions.held_from >= lifetimes.received_at
            and editions.held_from < lifetimes.replaced_at
),

spans as (
    {{ spans_of('periods', ['esi_id', 'held_from']) }}
)

{% for role in ['lse', 'tdsp'] %}
    select
        '{{ role }}' as participant_role,
        versions.{{ role }} as participant,
        spans.*,
        editions.held_until
    from spans
    inner join editions on spans.esi_id = editions.esi_id and spans.held_from = editions.held_from
    inner join versions on spans.record_id = versions.record_id
    where {{ is_extracted(role) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
