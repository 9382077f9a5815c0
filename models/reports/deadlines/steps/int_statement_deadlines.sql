-- R35. By when a variance against each kind of statement can be disputed. The day of a resettlement is not known,
-- so after the true-up neither is its last day.
-- One row per day and run type.

{{ config(materialized='quick_view') }}

select
    deadlines.operating_day,
    statements.run_type,
    deadlines.next_run_type,
    deadlines.next_run_day,
    case
        when statements.run_type = 'true_up' then deadlines.last_true_up_dispute_day
        when statements.run_type != 'resettlement' or deadlines.next_run_day is not null then deadlines.last_dispute_day
    end as last_dispute_day
from {{ ref('int_deadlines') }} as deadlines
cross join (values ('initial'), ('final'), ('true_up'), ('resettlement')) as statements (run_type)
