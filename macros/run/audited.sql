{# Whether another project is building this one. #}
{% macro is_package() %}
    {{ return(project_name != 'ercot_das') }}
{% endmacro %}


{# A mart: its draft, once the audits have passed. In this project it is a view, which `settle` publishes only then.
   In a package its readers query it directly, so it is a table, and a command that runs no audits leaves it alone. #}
{% macro audited(draft) -%}
    {%- if not ercot_das.is_package() -%}
        select * from {{ draft }}
    {%- else -%}
        {{ config(materialized='table') }}
        -- depends_on: {{ ref('ercot_das', 'int_audit_gate') }}
        select * from {{ ercot_das.as_it_stands(draft) if ercot_das.skips_audits() else draft }}
    {%- endif -%}
{%- endmacro %}


{# Whether this command builds models without all of the audits of a settlement. #}
{% macro skips_audits() %}
    {% if not execute or flags.WHICH not in ('build', 'run') %}{{ return(false) }}{% endif %}
    {% for node in graph.nodes.values() if node.resource_type == 'test' and node.package_name == 'ercot_das'
        and node.fqn[1] not in ('reports', 'extracts') and node.unique_id not in selected_resources %}
        {{ return(true) }}
    {% endfor %}
    {{ return(false) }}
{% endmacro %}


{# The mart's present rows, or none if it has never been audited, with a warning. #}
{% macro as_it_stands(draft) -%}
    {%- set existing = adapter.get_relation(this.database, this.schema, this.identifier) -%}
    {%- set kept = existing is not none and existing.is_table -%}
    {%- do exceptions.warn(
        this.identifier ~ (' is left as it was' if kept else ' is left empty') ~ ', because this command does not run'
        ~ ' every audit. Run `dbt build --select +' ~ this.identifier ~ '`.'
    ) -%}
    {{ this if kept else draft ~ ' where false' }}
{%- endmacro %}
