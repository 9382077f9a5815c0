{# dbt builds a model under a temporary name, renames twice and drops, which costs more than most of these models do.
   DuckDB replaces a relation whole in one statement. A package may not redefine `table` or `view`, hence the names. #}

{% materialization quick_table, default %}{{ return(ercot_das.materialize('table')) }}{% endmaterialization %}


{% materialization quick_view, default %}{{ return(ercot_das.materialize('view')) }}{% endmaterialization %}


{# For a report or a step that is worth storing where `ercot-das report` builds a few days at a time. Over a package's
   kept runs it is a view, so that a night's build does not grow with them. Spark runs out of memory on planning the
   extracts and the comparison as views, so there those stay tables. #}
{% materialization table_in_a_workspace, default %}
    {% set is_view = ercot_das.has_own_tables() and (target.type == 'duckdb' or ercot_das.reports_on_kept_runs()) %}
    {{ return(ercot_das.materialize('view' if is_view else 'table')) }}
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
        {{ return(dbt['materialization_' ~ kind ~ '_' ~ target.type]()) }}
    {% endif %}
    {% if config.get('contract').enforced %}{% do get_assert_columns_equivalent(compiled_code) %}{% endif %}
    {% call statement('main', auto_begin=false) %}
        create or replace {{ kind }} {{ this }} as {{ compiled_code }}
        ;
        {% if is_lasting and config.persist_relation_docs() -%}
            comment on {{ kind }} {{ this }} is {{ ercot_das.text_literal(model.description) }};
        {%- endif %}
        {% for name, column in model.columns.items() if is_lasting and config.persist_column_docs() -%}
            comment on column {{ this }}.{{ adapter.quote(name) }} is {{ ercot_das.text_literal(column.description) }};
        {% endfor %}
    {% endcall %}
    {{ return({'relations': [this.incorporate(type=kind)]}) }}
{% endmacro %}
