-- Protocols 11.1.10(1)(b). The periods for which a party has asked not to get the daily kWh.
-- One row per participant and period.

{{ config(tags='posting') }}

select
    participant_role,
    participant,
    start_date,
    stop_date
from {{ as_of(source('inputs', 'eps_opt_outs'), key=['participant_role', 'participant', 'start_date']) }}
