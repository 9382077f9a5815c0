{# In a project that has ercot_das as a package, the var `input_tables` maps inputs to that project's own
   tables. Each source is then a view that gives such a table the columns and types of a loaded one. #}
{% macro has_own_tables() %}
    {{ return(var('input_tables') is not none) }}
{% endmacro %}


{# Checks each of the `input_tables`, and makes its source a view of it. #}
{% macro attach_own_tables() %}
    {% set sources = graph.sources.values() | selectattr('package_name', 'eq', 'ercot_das') | list %}
    {% set inputs = sources | selectattr('source_name', 'eq', 'inputs') | map(attribute='name') | sort %}
    {% set own_tables = var('input_tables') %}
    {% if own_tables is not mapping %}
        {{ exceptions.raise_compiler_error('input_tables must map inputs to tables, as in {lse_qse: raw.lse_qse}.') }}
    {% endif %}
    {% for name in own_tables if name not in inputs %}
        {{ exceptions.raise_compiler_error(
            'input_tables names ' ~ name ~ ', which is not an input. The inputs are ' ~ inputs | join(', ') ~ '.'
        ) }}
    {% endfor %}

    {% do log('ercot_das settles ' ~ var('from_day') ~ ' to ' ~ var('to_day') ~ ' from input_tables', info=true) %}
    {% for table in sources if table.source_name in ('inputs', 'ledger') %}
        {% if loop.first %}{% do run_query('create schema if not exists ' ~ table.schema) %}{% endif %}
        {% set rows = ercot_das.as_loaded(table, own_tables[table.name]) if table.name in own_tables %}
        {% if rows %}{% do ercot_das.check_own_rows(table, rows) %}{% endif %}
        {% do ercot_das.create_source_view(table.relation_name, ercot_das.stored_columns(table), rows) %}
    {% endfor %}
{% endmacro %}


{# A team's table with the columns and types of a loaded one. #}
{% macro as_loaded(table, relation) -%}
    {%- set given = {} -%}
    {%- for column in adapter.get_column_schema_from_query('select * from ' ~ relation ~ ' where false') -%}
        {%- do given.update({column.name | lower: column.dtype | lower}) -%}
    {%- endfor -%}
    {%- do ercot_das.check_own_columns(table, given) -%}

    {#- A row with no `received_at` has always been there. -#}
    {%- set defaults = {'received_at': '1900-01-01', 'is_deleted': 'false'} -%}
    {%- set derived = {} -%}
    {%- for column in table.columns.values() -%}
        {%- do defaults.update({column.name: column.config.meta.get('default')}) -%}
        {%- if column.config.meta.get('derived') -%}
            {%- do derived.update({column.name: ercot_das.across_intervals(column.config.meta.derived)}) -%}
        {%- endif -%}
    {%- endfor -%}
    {%- set columns = ercot_das.stored_columns(table) -%}
    {%- for name in derived | list + ['file_id', 'source_line', 'record_id'] %}{% do columns.pop(name) %}{% endfor -%}
    {%- do ercot_das.check_own_values(table, relation, columns, given) -%}
    (
        select
            *,
            {% for name, value in derived.items() -%}
                cast({{ value }} as {{ table.columns[name].data_type }}) as {{ name }},
            {% endfor -%}
            cast(null as int) as file_id,
            cast(null as bigint) as source_line,
            {{ ercot_das.long_hash(table.config.meta.key + ['received_at']) }} as record_id
        from (
            select
                {%- for name, type in columns.items() %}
                    {{ ercot_das.own_value(name, given.get(name), type, defaults.get(name)) }} as {{ name }}{{ ',' if not loop.last }}
                {%- endfor %}
            from {{ relation }}
        ) as typed
    ) as loaded
{%- endmacro %}


{# One column of a team's table, cast to its type, or its default. #}
{% macro own_value(name, given_type, data_type, default) -%}
    {%- if not given_type -%}
        {{ return(ercot_das.typed_literal(default, data_type)) }}
    {%- endif -%}
    {%- set value = ercot_das.to_utc(name, given_type) if data_type == 'timestamp' else 'cast(' ~ name ~ ' as ' ~ data_type ~ ')' -%}
    {#- As in a file, text with nothing in it is empty. -#}
    {%- set value = 'nullif(trim(' ~ value ~ "), '')" if data_type == 'string' else value -%}
    {{ value if default is none else 'coalesce(' ~ value ~ ', ' ~ ercot_das.typed_literal(default, data_type) ~ ')' }}
{%- endmacro %}


{# The `sum` or the `min` of a wide row. #}
{% macro across_intervals(aggregate) -%}
    {%- if aggregate == 'min' -%}
        least({{ ercot_das.interval_columns() | join(', ') }})
    {%- else -%}
        {{ ercot_das.over_intervals('coalesce({name}, 0)') }}
    {%- endif -%}
{%- endmacro %}
