-- A name says what a code means, whenever it arrived, so the as-of time does not apply.

select
    participant_role,
    participant,
    participant_name,
    row_number() over (
        partition by participant_role, participant order by received_at desc, record_id desc
    ) as name_rank
from {{ current_versions(
    input_table('participant_names'), key=['participant_role', 'participant', 'participant_name']
) }}
