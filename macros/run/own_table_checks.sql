{# A project's own tables have not been through the loader, so what would spoil a figure is refused here. #}

{# Stops the build if a team's table has problems, and lists them. #}
{% macro refuse_own_table(table, problems) %}
    {% if problems %}
        {{ exceptions.raise_compiler_error(
            var('input_tables')[table.name] ~ ' cannot serve as ' ~ table.name ~ ':\n  ' ~ problems | join('\n  ')
        ) }}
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
    {% for name in ercot_das.required_columns(table) + (['int001'] if table.config.meta.get('wide') else []) if name not in given %}
        {% do problems.append('It has no column ' ~ name) %}
    {% endfor %}
    {% for name, type in ercot_das.stored_columns(table).items() if name in given %}
        {% if type == 'timestamp' and not given[name].startswith(('timestamp', 'date')) %}
            {% do problems.append(name ~ ' is ' ~ given[name] ~ ', and must be a timestamp') %}
        {% elif type == 'date' and ('zone' in given[name] or given[name].endswith('tz')) %}
            {% do problems.append(name ~ ' is ' ~ given[name] ~ ', whose day depends on the time zone. It must be a date') %}
        {% elif type == 'string' and given[name] in ('float', 'double') %}
            {% do problems.append(name ~ ' is ' ~ given[name] ~ ', which loses digits. It must be text') %}
        {% endif %}
    {% endfor %}
    {% do ercot_das.refuse_own_table(table, problems) %}
{% endmacro %}


{# Refuses a table with a value that its column's type cannot hold, such as `n/a` or NaN for a number. #}
{% macro check_own_values(table, relation, columns, given) %}
    {% set faults %}
        select
            {{ ercot_das.key_in_words(table.config.meta.key | select('in', given)) }} as row_key,
            case
                when false then ''
                {% for name, type in columns.items() if name in given and type not in ('string', 'timestamp') -%}
                    when {{ name }} is not null and {% if type == 'double' -%}
                        not coalesce(abs(try_cast({{ name }} as double)) < 1e308, false)
                    {%- else -%}
                        try_cast({{ name }} as {{ type }}) is null
                    {%- endif %} then '{{ name }} cannot be read as {{ type }}'
                {% endfor -%}
            end as fault
        from {{ relation }} {{ ercot_das.where_read(table, 'try_cast(operating_day as date)') }}
    {% endset %}
    {% do ercot_das.refuse_faulty_rows(table, faults) %}
{% endmacro %}


{# Of a table that grows by the day, a run reads its own days and the year before them. #}
{% macro where_read(table, day) -%}
    {%- if table.config.meta.get('partitioned_by_day') -%}
        where {{ ercot_das.in_run(day, days_before=366) }} or {{ day }} is null
    {%- endif -%}
{%- endmacro %}


{# A row's key, as text. #}
{% macro key_in_words(key) -%}
    concat_ws(' '{% for name in key %}, cast({{ name }} as string){% endfor %})
{%- endmacro %}


{# `faults` gives each row's `row_key` and its `fault`, if it has one. #}
{% macro refuse_faulty_rows(table, faults) %}
    {% set problems %}
        select concat(fault, '. Rows: ', count(*), ', such as ', min(row_key)) as problem
        from ({{ faults }}) as faults
        where fault is not null
        group by fault
        order by fault
    {% endset %}
    {% do ercot_das.refuse_own_table(table, run_query(problems).columns[0].values()) %}
{% endmacro %}


{# Refuses a table that has a faulty row, or two rows with one key and `received_at`. #}
{% macro check_own_rows(table, rows) %}
    {% set key = ercot_das.key_in_words(table.config.meta.key) %}
    {% set read = '(select * from ' ~ rows ~ ' ' ~ ercot_das.where_read(table, 'operating_day') ~ ')' %}
    {% set faults %}
        select {{ key }} as row_key, {{ ercot_das.row_fault(table) }} as fault from {{ read }} as checked
        union all
        select {{ key }}, 'another row has the same key and received_at' from {{ read }} as checked
        where record_id in ({{ ercot_das.repeated_values('record_id', read) }})
    {% endset %}
    {% do ercot_das.refuse_faulty_rows(table, faults) %}
{% endmacro %}


{# The first thing that is wrong with a row, in words, or null. A deleted row needs only its key. #}
{% macro row_fault(table) -%}
    case
        {% for name in table.config.meta.key -%}
            when {{ name }} is null then '{{ name }} is empty'
        {% endfor -%}
        when is_deleted then null
        {% for name in ercot_das.required_columns(table) -%}
            when {{ name }} is null then '{{ name }} is empty'
        {% endfor -%}
        {% for name, column in table.columns.items() -%}
            {% set rules = column.config.meta -%}
            {% if 'choices' in rules -%}
                when {{ name }} not in ('{{ rules.choices | join("', '") }}')
                    then '{{ name }} is not one of {{ rules.choices | join(", ") }}'
            {% elif column.data_type == 'string' -%}
                {% for format in ('present', 'short', 'text') %}{{ ercot_das.format_fault(name, format) }} {% endfor %}
            {% elif name == 'stop_date' -%}
                when stop_date <= start_date then 'stop_date is not after start_date'
            {% endif -%}
            {% if 'format' in rules %}{{ ercot_das.format_fault(name, rules.format) }}{% endif %}
            {{ ercot_das.range_fault(name, rules) }}
        {% endfor -%}
        {% for name in ercot_das.interval_columns() if table.config.meta.get('wide') -%}
            {% if loop.index <= 92 -%}
                when {{ name }} is null then '{{ name }} is empty'
            {% else -%}
                when ({{ name }} is null) = ({{ loop.index }} <= {{ ercot_das.intervals_between('operating_day', 'operating_day + 1') }})
                    then concat('{{ name }} is ', case when {{ name }} is null then 'empty' else 'past the end of the day' end)
            {% endif -%}
            {{ ercot_das.range_fault(name, table.config.meta.get('intervals', {})) }}
        {% endfor -%}
    end
{%- endmacro %}


{# The branches of `row_fault` for a column's `minimum` and `below`. #}
{% macro range_fault(name, rules) -%}
    {% if 'minimum' in rules %}when {{ name }} < {{ rules.minimum }} then '{{ name }} is less than {{ rules.minimum }}'{% endif %}
    {% if 'below' in rules %}when {{ name }} >= {{ rules.below }} then '{{ name }} is not below {{ rules.below }}'{% endif %}
{%- endmacro %}


{# One branch of `row_fault`: the column breaks one of the `input_formats`. #}
{% macro format_fault(name, format) -%}
    {%- set rule = var('input_formats')[format] -%}
    {%- set intervals = ercot_das.intervals_between('operating_day', 'operating_day + 1') -%}
    when not ({{ rule.valid.format(value=name, intervals=intervals) }})
        then {{ ercot_das.text_literal(name ~ ' ' ~ rule.cause) }}
{%- endmacro %}
