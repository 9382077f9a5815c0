{# Whether the run works out each premise's load. As a constant, `false` spares the engine the whole query. #}
{% macro by_premise() -%}
    {%- set choice = ercot_das.setting('esi_id_days') -%}
    {{ 'true' if choice == 'always' or (choice == 'auto' and ercot_das.setting('scope') != 'market') else 'false' }}
{%- endmacro %}


{# R42. What each MWh of a segment's load comes to at a later stage. It is null if the run has no such stage. #}
{% macro stage_ratio(stage_mwh, load_mwh) -%}
    case when {{ stage_mwh }} = 0 or ({{ load_mwh }} = 0 and {{ stage_mwh }} is not null) then 0
        else {{ ercot_das.divide(stage_mwh, load_mwh) }} end
{%- endmacro %}


{# Rows of intervals as one wide row for each key, with the sum of each interval's values as a float.
   It gathers ten at a time, since putting a hundred questions to every row is slow. #}
{% macro as_wide(relation, key, value, position) -%}
    select {{ key | join(', ') }}
    {%- for name in ercot_das.interval_columns() -%}
        , max(case when tens = {{ loop.index0 // 10 * 10 }} then at_{{ loop.index0 % 10 }} end) as {{ name }}
    {%- endfor %}
    from (
        select {{ key | join(', ') }}, {{ position }} - 1 - ({{ position }} - 1) % 10 as tens
        {%- for unit in range(10) -%}
            , cast(sum(case when ({{ position }} - 1) % 10 = {{ unit }} then {{ value }} end) as double) as at_{{ unit }}
        {%- endfor %}
        from {{ relation }}
        group by all
    ) as by_tens
    group by {{ key | join(', ') }}
{%- endmacro %}


{# The sum over the day of a wide row's values times another's. #}
{% macro weighted_sum(wide, weights) -%}
    {{ ercot_das.over_intervals('coalesce(cast(' ~ wide ~ '.{name} as double) * ' ~ weights ~ '.{name}, 0)') }}
{%- endmacro %}
