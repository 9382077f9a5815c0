{# Each table of the source `published` is a view of one mart over all of the workspace's runs, with the
   columns of the mart's contract. A mart that no run has is empty, and a column that a run lacks is null. #}
{% macro attach_published() %}
    {% set tables = ercot_das.sources_to_attach(['published']) %}
    {% set names = tables | map(attribute='name') | reject('in', var('indexed_marts')) | list %}
    {% set stored = adapter.dispatch('published_marts', 'ercot_das')(var('workspace'), names) if names else {} %}
    {% for name, folder in var('indexed_marts').items() if folder %}
        {% do stored.update({name: ercot_das.read_parquet(folder, [])}) %}
    {% endfor %}
    {% for table in tables %}
        {% if loop.first %}{% do run_query('create schema if not exists ' ~ table.schema) %}{% endif %}
        {% set columns = ercot_das.mart_columns(table.name) %}
        {% do ercot_das.create_source_view(
            table.relation_name,
            columns,
            ercot_das.with_columns(stored[table.name], columns) if table.name in stored
        ) %}
    {% endfor %}
{% endmacro %}


{# The names and types of a relation's columns. #}
{% macro columns_of(relation) %}
    {% set found = {} %}
    {% for column in adapter.get_column_schema_from_query('select * from ' ~ relation ~ ' where false') %}
        {% do found.update({column.name | lower: column.dtype | lower}) %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}


{# The relation, with a null for each of the columns that it lacks. #}
{% macro with_columns(relation, columns) -%}
    {%- set found = ercot_das.columns_of(relation) -%}
    (
        select *{% for name, type in columns.items() if name not in found %}, cast(null as {{ type }}) as {{ name }}{% endfor %}
        from {{ relation }}
    ) as completed
{%- endmacro %}
