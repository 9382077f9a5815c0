{# dbt builds under a temporary name, renames and drops, so that readers never see half a table.
   A database in memory has no readers, and there those steps cost more than a small model does. #}

{% materialization table, adapter='duckdb' %}
    {{ return(ercot_das.create_in_place('table') if target.path == ':memory:' else dbt.materialization_table_duckdb()) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {{ return(ercot_das.create_in_place('view') if target.path == ':memory:' else dbt.materialization_view_duckdb()) }}
{% endmaterialization %}


{# Builds a model under its own name at once. #}
{% macro create_in_place(kind) %}
    {% if config.get('contract').enforced %}{% do get_assert_columns_equivalent(compiled_code) %}{% endif %}
    {% call statement('main', auto_begin=false) %}
        create or replace {{ kind }} {{ this }} as {{ compiled_code }}
    {% endcall %}
    {{ return({'relations': [this.incorporate(type=kind)]}) }}
{% endmacro %}
