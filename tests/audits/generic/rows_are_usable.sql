{# No row of a team's table has a fault, and no two have one key and `received_at`.
   Of a table that grows by the day, a run reads its own days and the year before them. #}
{% test rows_are_usable(model, input) %}

{%- set declared = graph.sources['source.ercot_das.inputs.' ~ input].config.meta if execute else {'key': []} %}
{%- set receipt = "case when year(received_at) > 1900 then concat('received ', cast(received_at as string), ' UTC') end" %}
{%- set row_key = ercot_das.key_in_words(declared.key + [receipt]) %}
{%- set read %}
    (
        select * from {{ model }}
        {% if 'partitioned_by_day' in declared -%}
            where {{ ercot_das.in_run(days_before=366) }} or operating_day is null or operating_day < date '1900-01-01'
        {%- endif %}
    )
{%- endset %}

with faults as (
    select
        {{ row_key }} as row_key,
        coalesce(fault, {{ ercot_das.interval_fault(declared.get('intervals', {})) if 'wide' in declared else 'null' }}) as fault
    from {{ read }} as checked

    union all

    select {{ row_key }} as row_key, 'another row has the same key and received_at' as fault from {{ read }} as checked
    where record_id in ({{ ercot_das.repeated_values('record_id', read) }})
)

select
    concat(
        {{ ercot_das.text_literal(ercot_das.cannot_serve(input)) if execute }}, ' ', fault,
        '. Rows: ', count(*), coalesce(', such as ' || min(nullif(row_key, '')), '')
    ) as problem
from faults
where fault is not null
group by fault

{% endtest %}
