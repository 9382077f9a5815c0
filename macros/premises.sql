{# Whether the run works out each premise's load. As a constant, `false` spares the engine the whole query. #}
{% macro by_premise() -%}
    {%- set choice = ercot_das.setting('esi_id_days') -%}
    {{ 'true' if choice == 'always' or (choice == 'auto' and ercot_das.setting('scope') != 'market') else 'false' }}
{%- endmacro %}


{# A row for each interval as one wide row. Use it with a `group by`. #}
{% macro as_wide(value, position) -%}
    {%- for name in ercot_das.interval_columns() -%}
        max(case when {{ position }} = {{ loop.index }} then {{ value }} end) as {{ name }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# The sum over the day of a wide row's values times another's. #}
{% macro weighted_sum(wide, weights) -%}
    {%- for tens in ercot_das.interval_columns() | batch(10) -%}
        (
            {%- for name in tens -%}
                coalesce(cast({{ wide }}.{{ name }} as double) * {{ weights }}.{{ name }}, 0){{ ' + ' if not loop.last }}
            {%- endfor -%}
        ){{ ' + ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}
