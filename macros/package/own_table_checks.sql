{# A project's own tables have not been through the loader, so what would spoil a figure is refused here. #}

{# The opening of a refusal, which names the table as the var `input_tables` does. #}
{% macro cannot_serve(name) -%}
    {{ var('input_tables')[name] | string | trim('{} ') }} cannot serve as {{ name }}:
{%- endmacro %}


{# Stops the build if a team's table has problems, and lists them. #}
{% macro refuse_own_table(table, problems) %}
    {% if problems %}
        {{ exceptions.raise_compiler_error(ercot_das.cannot_serve(table.name) ~ '\n  ' ~ problems | join('\n  ')) }}
    {% endif %}
{% endmacro %}


{# The columns that a row cannot do without. #}
{% macro required_columns(table) %}
    {% set names = [] %}
    {% for column in table.columns.values() %}
        {% if not column.config.meta.keys() | select('in', ['optional', 'default', 'derived']) | list %}
            {% do names.append(column.name) %}
        {% endif %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}


{# `given` maps the table's columns to their types. #}
{% macro check_own_columns(table, given) %}
    {% set problems = [] %}
    {% for name in ercot_das.required_columns(table) if name not in given %}
        {% do problems.append('It has no column ' ~ name) %}
    {% endfor %}
    {% if 'wide' in table.config.meta and 'int001' not in given %}
        {% do problems.append(
            'It has no column int001, nor ' ~ var('long_columns').value[table.config.meta.wide][0]
            ~ ' with interval_number, interval_start or interval_end'
        ) %}
    {% elif 'wide' in table.config.meta %}
        {% for name in ercot_das.interval_columns()[:92] if name not in given %}
            {% do problems.append('It has no column ' ~ name) %}
        {% endfor %}
    {% endif %}
    {% for name, type in ercot_das.typed_columns(table).items() if name in given %}
        {% if type == 'timestamp' and not given[name].startswith(('timestamp', 'date')) %}
            {% do problems.append(name ~ ' is ' ~ given[name] ~ ', and must be a timestamp') %}
        {% elif type == 'date' and ercot_das.has_zone(given[name]) %}
            {% do problems.append(name ~ ' is ' ~ given[name] ~ ', whose day depends on the time zone. It must be a date') %}
        {% elif type == 'string' and given[name] in ('float', 'double') %}
            {% do problems.append(name ~ ' is ' ~ given[name] ~ ', which loses digits. It must be text') %}
        {% endif %}
    {% endfor %}
    {% do ercot_das.refuse_own_table(table, problems) %}
{% endmacro %}


{# The first thing that is wrong with a row, in words, or null. A deleted row needs only its key. #}
{% macro row_fault(table, given) -%}
    {%- set columns, key = ercot_das.typed_columns(table), table.config.meta.key -%}
    case
        {% for name in key + ['received_at', 'is_deleted'] if name in given -%}
            {{ ercot_das.column_faults(table, name, given[name], columns[name]) }}
        {% endfor -%}
        when is_deleted then null
        {% for name in table.columns if name in given and name in columns and name not in key -%}
            {{ ercot_das.column_faults(table, name, given[name], columns[name]) }}
        {% endfor -%}
        {#- These may be empty, so `interval_fault` would take what cannot be read for nothing. #}
        {% for name in ercot_das.interval_columns()[92:] if name in given and name in columns -%}
            when {{ name }} is null and not ({{ ercot_das.is_left_out(name, given[name], ['optional']) }})
                then '{{ name }} is not a number'
        {% endfor -%}
    end
{%- endmacro %}


{# The same for a row's intervals. The test asks for it, since in the model it would slow every query down. #}
{% macro interval_fault(rules) -%}
    case
        when is_deleted then null
        {% for name in ercot_das.interval_columns() -%}
            {% if loop.index <= 92 -%}
                when {{ name }} is null then '{{ name }} is empty or is not a number'
            {% else -%}
                when ({{ name }} is null) = ({{ loop.index }} <= {{ ercot_das.day_length() }}) then concat(
                    '{{ name }} is ', case when {{ name }} is null then 'empty or is not a number' else 'past the end of the day' end
                )
            {% endif -%}
            {{ ercot_das.range_faults(name, rules) }}
        {% endfor -%}
    end
{%- endmacro %}


{# The intervals of a row's `operating_day`. Time zones are slow, and the clocks only ever change on a Sunday. #}
{% macro day_length() -%}
    case when {{ ercot_das.weekday_number('operating_day') }} = 7
        then {{ ercot_das.intervals_between('operating_day', 'operating_day + 1') }} else 96 end
{%- endmacro %}


{# The branches of `row_fault` for one column. #}
{% macro column_faults(table, name, given_type, data_type) -%}
    {%- set rules = ercot_das.rules_of(table, name) -%}
    {%- if name in ercot_das.required_columns(table) %}
        when given_{{ name }} is null then '{{ name }} is empty'
    {%- endif %}
    when {{ name }} is null and not ({{ ercot_das.is_left_out(name, given_type, rules) }})
        {#- The row's key cannot show such a value. #}
        then concat('{{ name }} cannot be read as {{ data_type }}'{{ ", ': ', cast(given_" ~ name ~ ' as string)' if name in table.config.meta.key }})
    {%- if 'choices' in rules %}
        when {{ name }} not in ('{{ rules.choices | join("', '") }}') then '{{ name }} is not one of {{ rules.choices | join(", ") }}'
    {%- elif data_type == 'string' %}
        {% for format in ('present', 'short', 'text') %}{{ ercot_das.format_fault(name, format) }} {% endfor %}
    {%- elif data_type == 'date' %}
        when year({{ name }}) < 1900 then '{{ name }} is not a date. Write it as 2024-07-31'
    {%- elif data_type in ('int', 'bigint') %}
        when {{ name }} != try_cast(given_{{ name }} as double) then '{{ name }} is not a whole number'
    {%- endif %}
    {%- if name == 'stop_date' %}
        when stop_date <= start_date then 'stop_date is not after start_date'
    {%- endif %}
    {%- if 'after' in rules %}
        when {{ name }} <= {{ rules.after }} then '{{ name }} is not after {{ rules.after }}'
    {%- endif %}
    {{ ercot_das.format_fault(name, rules.format) if 'valid' in var('input_formats').get(rules.get('format'), {}) }}
    {{ ercot_das.range_faults(name, rules) }}
{%- endmacro %}


{# The branches of `row_fault` for a column's `minimum` and `below`. #}
{% macro range_faults(name, rules) -%}
    {% if 'minimum' in rules %}when {{ name }} < {{ rules.minimum }} then '{{ name }} is less than {{ rules.minimum }}'{% endif %}
    {% if 'below' in rules %}when {{ name }} >= {{ rules.below }} then '{{ name }} is not below {{ rules.below }}'{% endif %}
{%- endmacro %}


{# One branch of `row_fault`: the column breaks one of the `input_formats`. #}
{% macro format_fault(name, format) -%}
    {%- set rule = var('input_formats')[format] -%}
    when not ({{ rule.valid.format(value=name, intervals=ercot_das.day_length()) }})
        then {{ ercot_das.text_literal(name ~ ' ' ~ rule.cause) }}
{%- endmacro %}
