{# Writes the models that carry the tag `export_tag`, but not their steps, and those in `export_names`, as Parquet.
   Each goes into a folder of `export_dir`. #}
{% macro export_models(built) %}
    {% set tag, names, folder = var('export_tag'), var('export_names'), var('export_dir') %}
    {% for node in graph.nodes.values() if folder and node.resource_type == 'model' and node.package_name == 'ercot_das'
        and (node.name in names or (tag in node.tags and 'step' not in node.tags)) %}
        {% set query = ercot_das.exported_rows(node, built) %}
        {% if query %}
            {% do run_query(adapter.dispatch('write_parquet', 'ercot_das')(
                query, folder ~ '/' ~ node.name, var('export_one_file')
            )) %}
        {% endif %}
    {% endfor %}
{% endmacro %}


{# A query of a model's rows, or none if this build has nothing to say of it. `settle` spares dbt the marts, which only
   repeat their drafts, so a mart is read from its draft with the types of its contract. #}
{% macro exported_rows(node, built) %}
    {% set draft = graph.nodes.get('model.ercot_das.draft_' ~ node.name) %}
    {% if node.unique_id in built %}
        {{ return('select * from ' ~ node.relation_name) }}
    {% elif draft and draft.unique_id in built %}
        {{ return(ercot_das.typed_rows(ercot_das.contract_columns(node), draft.relation_name)) }}
    {% elif node.tags | select('in', var('idle')) | list %}
        {{ return(ercot_das.typed_rows(ercot_das.contract_columns(node), none)) }}
    {% endif %}
    {{ return(none) }}
{% endmacro %}


{# A query with these columns and types: of a relation, or with no rows. #}
{% macro typed_rows(columns, relation) -%}
    select {% for column, type in columns.items() -%}
        cast({{ column if relation else 'null' }} as {{ type }}) as {{ column }}{{ ', ' if not loop.last }}
    {%- endfor %}
    {{ 'from ' ~ relation if relation else 'where false' }}
{%- endmacro %}
