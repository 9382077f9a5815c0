{# In a project that has ercot_das as a package, the var `input_tables` maps inputs to that project's own tables. #}

{# The model of one input: the team's table with the columns and types of a loaded one, and each row's `fault`. #}
{% macro own_table(name) -%}
    {{ config(enabled=name in ercot_das.own_table_names(), materialized='own_table') }}
    {%- if name in ercot_das.own_table_names() -%}
        {%- do ref('int_input_tables') -%}
        {%- set relation = ercot_das.own_relation(name) -%}
        {{ ercot_das.as_loaded(graph.sources['source.ercot_das.inputs.' ~ name], relation) if execute }}
    {%- endif -%}
{%- endmacro %}


{# A copy, so that what is checked is what is settled. Wide interval usage is too large, and is read in place
   unless this command might rebuild it between the check and the settlement. #}
{% materialization own_table, default %}
    {% set table = graph.sources['source.ercot_das.inputs.' ~ model.name[('own_' | length):]] %}
    {% set is_in_place = 'partitioned_by_day' in table.config.meta and not ercot_das.unlinked_advice(table.name)
        and 'int001' in ercot_das.given_columns(table, ercot_das.own_relation(table.name)) %}
    {{ return(ercot_das.materialize('view' if is_in_place else 'table')) }}
{% endmaterialization %}


{# A team's table. dbt renders no Jinja inside a mapping, so a `ref` or a `source` is still text in the var. #}
{% macro own_relation(name) %}
    {{ return('(select * from ' ~ render(var('input_tables')[name] | string) ~ ') as given') }}
{% endmacro %}


{# A team's table, tidied and typed as the loader would store it. #}
{% macro as_loaded(table, relation) -%}
    {%- set given = ercot_das.given_columns(table, relation) -%}
    {%- set long = ercot_das.long_layout(table, given) -%}
    {%- set rows = ercot_das.gathered(table, relation, given, long) ~ ' as days' if long else relation -%}
    {%- set given = ercot_das.given_columns(table, rows) if long else given -%}
    {%- do ercot_das.check_own_columns(table, given) -%}
    {%- set columns = ercot_das.typed_columns(table) -%}

    with

    trimmed as (
        select
            {%- for name, type in columns.items() if name in given %}
                {{ ercot_das.trimmed(name) if ercot_das.is_text(given[name]) or type == 'string' else name }} as given_{{ name }},
            {%- endfor %}
            {{ 'fault' if long else 'cast(null as string)' }} as fault
        from {{ rows }}
    ),

    typed as (
        select
            *,
            {%- for name, type in columns.items() %}
                {{ ercot_das.own_value(table, name, given.get(name), type) }} as {{ name }}{{ ',' if not loop.last }}
            {%- endfor %}
        from trimmed
    )

    select
        {{ columns | join(', ') }},
        {% for name, column in table.columns.items() if 'derived' in column.config.meta -%}
            cast({{ ercot_das.across_intervals(column.config.meta.derived) }} as {{ column.data_type }}) as {{ name }},
        {% endfor -%}
        cast(null as int) as file_id,
        cast(null as bigint) as source_line,
        {{ ercot_das.own_record_id(table) }} as record_id,
        coalesce(fault, {{ ercot_das.row_fault(table, given) }}) as fault
    from typed
{%- endmacro %}


{# A number for a version. DuckDB gives one hash to some texts that differ only in their 8th and 16th characters, as
   ESI IDs may. So each text counts a second time, from its fifth. #}
{% macro own_record_id(table) -%}
    {%- set parts = table.config.meta.key + ['received_at'] -%}
    {%- for name in table.config.meta.key if table.columns[name].data_type == 'string' -%}
        {%- do parts.append('substr(' ~ name ~ ', 5)') -%}
    {%- endfor -%}
    {{ ercot_das.long_hash(parts) }}
{%- endmacro %}


{# The columns of a team's table. It may not exist yet when dbt only compiles, so then they are taken to be the input's. #}
{% macro given_columns(table, relation) %}
    {% if flags.WHICH not in ('build', 'run') %}{{ return(ercot_das.typed_columns(table)) }}{% endif %}
    {% if '__dbt__cte__' in relation %}
        {% do ercot_das.refuse_own_table(table, ['It is ephemeral. Make it a view or a table']) %}
    {% endif %}
    {{ return(ercot_das.columns_of(relation)) }}
{% endmacro %}


{# The columns of an input that a team's table may give, with their types. #}
{% macro typed_columns(table) %}
    {% set columns = ercot_das.stored_columns(table) %}
    {% for name in ['file_id', 'source_line', 'record_id'] %}{% do columns.pop(name) %}{% endfor %}
    {% for name, column in table.columns.items() if 'derived' in column.config.meta %}{% do columns.pop(name) %}{% endfor %}
    {{ return(columns) }}
{% endmacro %}


{# What is declared of a column. A row with no `received_at` has always been there. #}
{% macro rules_of(table, name) %}
    {% set of_all = {'received_at': {'default': '1900-01-01'}, 'is_deleted': {'default': 'false'}, 'version_id': {'optional': true}} %}
    {{ return(table.columns[name].config.meta if name in table.columns else of_all.get(name, {})) }}
{% endmacro %}


{# Whether a type holds text. #}
{% macro is_text(data_type) %}
    {{ return(data_type.startswith(('string', 'varchar', 'text', 'char'))) }}
{% endmacro %}


{# A cell as text without the spaces around it, and with plain ones for no-break ones. Databases write an empty one as NULL. #}
{% macro trimmed(cell) -%}
    {%- set text = "trim(replace(replace(replace(cast(" ~ cell ~ " as string), chr(9), ' '), chr(160), ' '), '\u202f', ' '))" -%}
    case when {{ text }} not in ('', 'NULL', 'null', 'Null', {{ ercot_das.text_literal('\\N') }}) then {{ text }} end
{%- endmacro %}


{# Whether `given_<name>` holds nothing. Where a value may be left out, so may a mark for a missing one stand. #}
{% macro is_left_out(name, given_type, rules) -%}
    {%- if ('optional' in rules or 'default' in rules) and (ercot_das.is_text(given_type) or given_type in ('float', 'double')) -%}
        coalesce(lower(cast(given_{{ name }} as string)) in ('nan', 'na', 'n/a', 'none', 'nat', 'null'), true)
    {%- else -%}
        given_{{ name }} is null
    {%- endif -%}
{%- endmacro %}


{# One column of a team's table with its declared type, or its default. What cannot be read is null. #}
{% macro own_value(table, name, given_type, data_type) -%}
    {%- set rules, cell = ercot_das.rules_of(table, name), 'given_' ~ name -%}
    {%- if not given_type -%}
        {{ return(ercot_das.typed_literal(rules.get('default'), data_type)) }}
    {%- elif data_type == 'string' -%}
        {%- set value = ercot_das.tidied(cell, rules) -%}
    {%- elif data_type == 'timestamp' -%}
        {%- set value = ercot_das.to_utc(cell, given_type) -%}
    {%- elif data_type.startswith('decimal') and given_type in ('float', 'double') -%}
        {%- set value = ercot_das.as_written(cell, given_type, data_type) -%}
    {%- elif data_type == 'double' -%}
        {%- set value = 'case when abs(try_cast(' ~ cell ~ ' as double)) < 1e308 then try_cast(' ~ cell ~ ' as double) end' -%}
    {%- else -%}
        {%- set value = 'try_cast(' ~ cell ~ ' as ' ~ data_type ~ ')' -%}
    {%- endif -%}
    {%- if 'optional' in rules or 'default' in rules -%}
        case when {{ ercot_das.is_left_out(name, given_type, rules) }}
            then {{ ercot_das.typed_literal(rules.get('default'), data_type) }} else {{ value }} end
    {%- else -%}
        {{ value }}
    {%- endif -%}
{%- endmacro %}


{# Text in its declared spelling. A code may be in any case, and may differ in spaces, dashes and underscores. #}
{% macro tidied(text, rules) -%}
    {%- if 'choices' in rules -%}
        case when {{ text }} in ('{{ rules.choices | join("', '") }}') then {{ text }}
        else case translate(lower({{ text }}), ' _-', '')
            {% for choice in rules.choices -%}
                when '{{ modules.re.sub('[ _-]', '', choice | lower) }}' then '{{ choice }}'
            {% endfor -%}
            else {{ text }} end
        end
    {%- elif 'default' in rules -%}
        case when lower({{ text }}) = '{{ rules.default | lower }}' then '{{ rules.default }}' else {{ text }} end
    {%- else -%}
        {{ var('input_formats').get(rules.get('format'), {}).get('tidy', '{value}').format(value=text) }}
    {%- endif -%}
{%- endmacro %}


{# A floating-point number as a decimal, rounded as it was written. A double holds 0.00015 as 0.000149999..., and
   two steps away from zero put it on the right side. That would show in the ninth decimal, which goes by text. #}
{% macro as_written(cell, given_type, data_type) -%}
    {%- set is_coarse = given_type == 'double' and data_type.rstrip(')').split(',')[1] | int <= 6 -%}
    try_cast({{ cell ~ ' * 1.0000000000000004e0' if is_coarse else 'cast(' ~ cell ~ ' as string)' }} as {{ data_type }})
{%- endmacro %}


{# The `sum` or the `min` of a wide row. #}
{% macro across_intervals(aggregate) -%}
    {%- if aggregate == 'min' -%}
        least({{ ercot_das.interval_columns() | join(', ') }})
    {%- else -%}
        {{ ercot_das.over_intervals('coalesce({name}, 0)') }}
    {%- endif -%}
{%- endmacro %}
