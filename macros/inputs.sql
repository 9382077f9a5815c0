{# Whether the inputs are a team's own tables, which the var `input_tables` names, and not a workspace's files. #}
{% macro has_own_tables() %}
    {{ return(var('input_tables') is not none) }}
{% endmacro %}


{# The inputs that it names. #}
{% macro own_table_names() %}
    {{ return(var('input_tables') | list if var('input_tables') is mapping else []) }}
{% endmacro %}


{# Every version of an input's rows: its source, or the model that types and checks a team's own table.
   A report reads the source, which then holds that table as it last passed. A unit test mocks the source. #}
{% macro input_table(name) -%}
    {%- set is_own = name in ercot_das.own_table_names() and model.resource_type != 'unit_test' -%}
    {{ ref('own_' ~ name) if is_own and not ercot_das.reports_on_kept_runs() else source('inputs', name) }}
{%- endmacro %}


{# What `dbt source freshness` measures of a daily input. One that is not in use is empty, and never late. #}
{% macro latest_day(table) -%}
    select coalesce(cast(max(operating_day) as timestamp), current_timestamp) from {{ table }}
{%- endmacro %}
