-- R35. By when a variance against each kind of statement can be disputed. Only ERCOT's calendar has the day of a
-- resettlement, so after the true-up only that can give its last day.
-- One row per day and run type.

{{ config(materialized='quick_view') }}

{% set announced = {'dispute_day': 'announced.last_dispute_day', 'dispute_day_source': "'ercot_calendar'"} %}

select
    deadlines.operating_day,
    statements.run_type,
    deadlines.next_run_type,
    deadlines.next_run_day,
    {% for name, if_announced in announced.items() -%}
        case
            when announced.last_dispute_day is not null then {{ if_announced }}
            when statements.run_type = 'true_up' then deadlines.last_true_up_{{ name }}
            when statements.run_type != 'resettlement' or deadlines.next_run_day is not null
                then deadlines.last_{{ name }}
        end as last_{{ name }},
    {% endfor -%}
    deadlines.next_run_day_source
from {{ ref('int_deadlines') }} as deadlines
cross join (values ('initial'), ('final'), ('true_up'), ('resettlement')) as statements (run_type)
left join {{ reported('stg_statement_dates') }} as announced
    on deadlines.operating_day = announced.operating_day and statements.run_type = announced.run_type
