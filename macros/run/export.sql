{# Writes the models that carry the tag `export_tag`, but not their steps, and those in `export_names`, as Parquet.
   Each goes into a folder of `export_dir`, which is to be thrown away unless the build passes. #}
{% macro export_models(built) %}
    {% for node in ercot_das.exported_models(graph.nodes.values()) %}
        {% set builder = node if node.unique_id in built else graph.nodes.get('model.ercot_das.draft_' ~ node.name) %}
        {% if not (builder and builder.unique_id in built and ercot_das.exports_at_once(builder)) %}
            {% do ercot_das.export_model(node, built) %}
        {% endif %}
    {% endfor %}
{% endmacro %}


{# Writes the model that has just been built, or the mart of a draft. The rest of the build goes on meanwhile. #}
{% macro export_at_once(built) %}
    {% for node in ercot_das.exported_models([graph.nodes.get('model.ercot_das.' ~ built.name.removeprefix('draft_'))] | select)
        if ercot_das.exports_at_once(built) and (node.name == built.name or node.unique_id not in selected_resources) %}
        {% do ercot_das.export_model(node, [built.unique_id]) %}
    {% endfor %}
{% endmacro %}


{# Whether `materialize` builds a model, and so calls that. #}
{% macro exports_at_once(node) %}
    {{ return(target.type == 'duckdb' and node.config.materialized in ('quick_table', 'quick_view', 'table_in_a_workspace')) }}
{% endmacro %}


{# Those of these nodes that the build is asked to write. #}
{% macro exported_models(nodes) %}
    {% set tag, names, folder, found = var('export_tag'), var('export_names'), var('export_dir'), [] %}
    {% for node in nodes if folder and node.resource_type == 'model' and node.package_name == 'ercot_das'
        and (node.name in names or (tag in node.tags and 'step' not in node.tags)) %}
        {% do found.append(node) %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}


{# Writes one model, if this build has anything to say of it. #}
{% macro export_model(node, built) %}
    {% set query = ercot_das.exported_rows(node, built) %}
    {% if query %}
        {% do run_query(adapter.dispatch('write_parquet', 'ercot_das')(
            query, var('export_dir') ~ '/' ~ node.name, var('export_one_file')
        )) %}
    {% endif %}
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
