-- R35. What can still be done about a variance against each kind of statement. Its next run is one after that
-- statement. Its next deadline is the last date to dispute it, and for an initial first that to be in the final.
-- Only ERCOT's calendar has the day of a resettlement, so after the true-up only that can give its last day.
-- One row per day and run type.

{{ config(materialized='quick_view') }}

{% set announced = {'dispute_day': 'announced.last_dispute_day', 'dispute_day_source': "'ercot_calendar'"} %}

with statements as (
    select
        deadlines.operating_day,
        kinds.run_type,
        {% for name, (if_final, if_true_up) in {
            'type': ("'final'", "'true_up'"),
            'day': ('deadlines.final_day', 'deadlines.true_up_day'),
            'day_source': ('deadlines.final_day_source', 'deadlines.true_up_day_source'),
        }.items() -%}
            case
                when kinds.run_type in ('initial', 'resettlement') and deadlines.final_day >= {{ today() }}
                    then {{ if_final }}
                when kinds.run_type != 'true_up' and deadlines.true_up_day >= {{ today() }} then {{ if_true_up }}
            end as next_run_{{ name }},
        {% endfor -%}
        {% for name, if_announced in announced.items() -%}
            case
                when announced.last_dispute_day is not null then {{ if_announced }}
                when kinds.run_type = 'true_up' then deadlines.last_true_up_{{ name }}
                when kinds.run_type != 'resettlement' or deadlines.true_up_day >= {{ today() }}
                    then deadlines.last_{{ name }}
            end as last_{{ name }},
        {% endfor -%}
        case when kinds.run_type = 'initial' then deadlines.last_day_for_final end as last_day_for_final,
        deadlines.last_day_for_final_source
    from {{ ref('int_deadlines') }} as deadlines
    cross join (values ('initial'), ('final'), ('true_up'), ('resettlement')) as kinds (run_type)
    left join {{ reported('stg_statement_dates') }} as announced
        on deadlines.operating_day = announced.operating_day and kinds.run_type = announced.run_type
)

select
    operating_day,
    run_type,
    next_run_type,
    next_run_day,
    next_run_day_source,
    {% for name, (if_final, if_dispute) in {
        'deadline': ("'final'", "'dispute'"),
        'deadline_day': ('last_day_for_final', 'last_dispute_day'),
        'deadline_day_source': ('last_day_for_final_source', 'last_dispute_day_source'),
    }.items() -%}
        case
            when last_day_for_final >= {{ today() }} then {{ if_final }}
            when last_dispute_day >= {{ today() }} then {{ if_dispute }}
        end as next_{{ name }},
    {% endfor -%}
    last_dispute_day,
    last_dispute_day_source
from statements
