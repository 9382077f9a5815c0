-- Everyone who has load or a resource in any run. A name may have several roles.
-- One row per role and participant.

with

resources as (
    select
        qse,
        resource_entity,
        min(operating_day) as first_day,
        max(operating_day) as last_day
    from {{ ref('int_resource_dates') }}
    group by qse, resource_entity
),

appearances as (
    {% for role, relation in [
        ('lse', ref('dim_segments')),
        ('qse', ref('dim_segments')),
        ('tdsp', ref('dim_segments')),
        ('qse', 'resources'),
        ('resource_entity', 'resources'),
    ] %}
        select
            '{{ role }}' as participant_role,
            {{ role }} as participant,
            first_day,
            last_day
        from {{ relation }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

participants as (
    select
        participant_role,
        participant,
        min(first_day) as first_day,
        max(last_day) as last_day
    from appearances
    group by participant_role, participant
)

select
    participants.*,
    {{ participant_name('participants.participant_role', 'participants.participant') }} as participant_name
from participants
