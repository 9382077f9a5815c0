{# dbt builds a model under a temporary name, renames twice and drops, which costs more than most of these models do.
   DuckDB replaces a relation whole in one statement. A package may not redefine `table` or `view`, hence the names. #}

{% materialization quick_table, default %}{{ return(ercot_das.materialize('table')) }}{% endmaterialization %}


{% materialization quick_view, default %}{{ return(ercot_das.materialize('view')) }}{% endmaterialization %}


{# For a report or a step that is worth storing where `ercot-das report` builds a few days at a time. Over a package's
   kept runs it is a view, so that a night's build does not grow with them. Spark plans a view again for each view that
   reads it, which takes minutes and gigabytes for these, so there they stay tables. #}
{% materialization table_in_a_workspace, default %}
    {{ return(ercot_das.materialize('view' if ercot_das.has_own_tables() and target.type == 'duckdb' else 'table')) }}
{% endmaterialization %}


{# Builds the model as a `table` or a `view`. What one statement cannot do is left to dbt's own materialization. #}
{% macro materialize(kind) %}
    {% set is_lasting = target.get('path') != ':memory:' %}
    {% set existing = load_cached_relation(this) if is_lasting %}
    {% if existing and ercot_das.reports_on_kept_runs() and ercot_das.leaves_rows_out() %}
        {# Like the marts, a package's reports are not emptied by `--empty`. #}
        {% call noop_statement('main', 'left as it was') %}{% endcall %}
        {{ return({'relations': [existing]}) }}
    {% elif target.type != 'duckdb' or pre_hooks or post_hooks or (existing and existing.type != kind) %}
        {% set built = dbt['materialization_' ~ kind ~ '_' ~ target.type]() %}
        {% do ercot_das.export_at_once(model) %}
        {{ return(built) }}
    {% endif %}
    {% if config.get('contract').enforced %}{% do get_assert_columns_equivalent(compiled_code) %}{% endif %}
    {% call statement('main', auto_begin=false) %}
        create or replace {{ kind }} {{ this }} as {{ compiled_code }}
        ;
        {{ ercot_das.comments(kind, this, model) if is_lasting }}
    {% endcall %}
    {% do ercot_das.export_at_once(model) %}
    {{ return({'relations': [this.incorporate(type=kind)]}) }}
{% endmacro %}


{# DuckDB's statements that give a relation the descriptions of a model, as far as its `persist_docs` asks. #}
{% macro comments(kind, relation, node) -%}
    {% if node.config.persist_docs.relation -%}
        comment on {{ kind }} {{ relation }} is {{ ercot_das.text_literal(node.description) }};
    {%- endif %}
    {% for name, column in node.columns.items() if node.config.persist_docs.columns -%}
        comment on column {{ relation }}.{{ adapter.quote(name) }} is {{ ercot_das.text_literal(column.description) }};
    {% endfor %}
{%- endmacro %}
