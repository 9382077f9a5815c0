-- Protocols 11.3.1(1), R2. The spans of service that were a participant's, and from when to when that was known.
-- A premise's history is cut into spans anew each time that a version of it arrives. So a period that loses
-- to another LSE's is seen to end, while the other's stays unseen. Unless it is asked for, a TDSP that is never
-- named as a meter reading entity gets no second extract as one.
-- One row per participant, span and time at which the premise's history changed.

with

periods as (
    select * from {{ ref('int_service_editions') }}
),

spans as (
    {{ spans_of('periods', ['esi_id', 'held_from']) }}
)

{% for role in ['lse', 'tdsp', 'mre'] %}
    select
        '{{ role }}' as participant_role,
        {{ holder(role) }} as participant,
        spans.esi_id,
        spans.held_from,
        spans.start_date,
        spans.stop_date,
        spans.record_id,
        periods.held_until
    from spans
    inner join periods on spans.record_id = periods.record_id and spans.held_from = periods.held_from
    where
        {{ is_extracted(role) }}
        {% if role == 'mre' and not var('participants') %}
            and {{ holder(role) }} in (select named.mre from periods as named)
        {% endif %}
    {{ 'union all' if not loop.last }}
{% endfor %}
