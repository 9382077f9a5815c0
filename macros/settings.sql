{# A setting's value, checked against the list in dbt_project.yml. #}
{% macro setting(name) %}
    {%- set choices = var('settings')[name] -%}
    {%- set value = var(name) -%}
    {%- if value not in choices -%}
        {{ exceptions.raise_compiler_error(name ~ ' must be one of: ' ~ choices | join(', ')) }}
    {%- endif -%}
    {{ return(value) }}
{% endmacro %}


{# Where the run's UFE comes from: `generation`, `market_totals`, `ercot_segments` or `none`. #}
{% macro ufe_source() %}
    {{ return({
        'market': 'generation', 'participant': ercot_das.setting('ufe_source'), 'losses_only': 'none'
    }[ercot_das.setting('scope')]) }}
{% endmacro %}


{# The run's name. #}
{% macro run_id() -%}
    cast({{ ercot_das.text_literal(var('run_id')) }} as string)
{%- endmacro %}


{# The var `from_day`, `to_day` or `as_of_utc`. A package's reports have their own, which take in every kept run. #}
{% macro bound(name) %}
    {{ return(ercot_das.report_span(name) if ercot_das.reports_on_kept_runs() else var(name)) }}
{% endmacro %}


{# The run's first operating day. #}
{% macro from_day() -%}
    date {{ ercot_das.text_literal(ercot_das.bound('from_day')) }}
{%- endmacro %}


{# The run's last operating day. #}
{% macro to_day() -%}
    date {{ ercot_das.text_literal(ercot_das.bound('to_day')) }}
{%- endmacro %}


{# The time by which a record must have been received, in UTC. #}
{% macro as_of_time() -%}
    timestamp {{ ercot_das.text_literal(ercot_das.bound('as_of_utc')) }}
{%- endmacro %}


{# Literal bounds, so that the engine opens only the files of these days. #}
{% macro in_run(column='operating_day', days_before=0) -%}
    {{ column }} between {{ ercot_das.from_day() }}{{ ' - ' ~ days_before if days_before }} and {{ ercot_das.to_day() }}
    {%- if var('only_days') is not none %} and {{ ercot_das.is_one_of(column, var('only_days')) }}{% endif %}
{%- endmacro %}


{# Whether a date is one of these. #}
{% macro is_one_of(column, days) -%}
    {%- if days -%}
        {{ column }} in ({% for day in days %}date '{{ day }}'{{ ', ' if not loop.last }}{% endfor %})
    {%- else -%}
        false
    {%- endif -%}
{%- endmacro %}


{# A value, or null, as a literal of this type. #}
{% macro typed_literal(value, data_type) -%}
    cast({{ 'null' if value is none else ercot_das.text_literal(value) }} as {{ data_type }})
{%- endmacro %}
