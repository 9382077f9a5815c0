{# R2. Periods that may overlap, cut into spans that do not: each is a stretch of days that one period wins.
   Gives the subject, start_date, stop_date, and the winner's record_id and `columns`. A lone period needs no sorting,
   and the spans of a subject that may have more have `is_contested`. #}
{% macro spans_of(periods, subject, columns=[]) -%}
    {%- set key, carried = subject | join(', '), (['record_id'] + columns) | join(', ') -%}

    with contested as (
        select {{ key }}, start_date, stop_date, received_at, {{ carried }}
        from {{ ercot_das.with_repeated_key(periods, subject) }} as repeated
    ),

    edges as (
        select {{ key }}, start_date as edge from contested
        union
        select {{ key }}, stop_date as edge from contested where stop_date is not null
    ),

    ranked as (
        select
            edges.*,
            contested.record_id,
            row_number() over (
                partition by edges.{{ subject | join(', edges.') }}, edges.edge
                order by {{ ercot_das.by_precedence('contested') }}
            ) as precedence
        from edges
        left join contested
            on {% for column in subject %}edges.{{ column }} = contested.{{ column }} and {% endfor %}
            {{ ercot_das.covers('contested', 'edges.edge') }}
    ),

    winners as (
        select *, lag(record_id) over (partition by {{ key }} order by edge) as earlier_record_id
        from ranked
        where precedence = 1
    ),

    stretches as (
        select {{ key }}, edge as start_date, lead(edge) over (partition by {{ key }} order by edge) as stop_date, record_id
        from winners
        where record_id is distinct from earlier_record_id
    )

    select {{ key }}, stretches.start_date, stretches.stop_date, {{ carried }}, true as is_contested
    from stretches inner join contested using ({{ key }}, record_id)
    union all
    select {{ key }}, start_date, stop_date, {{ carried }}, false as is_contested
    from {{ periods }} as lone anti join contested using ({{ key }})
{%- endmacro %}
