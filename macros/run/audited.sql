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


{# The audits of a settlement, as dbt's nodes. #}
{% macro settlement_audits() %}
    {% set audits = [] %}
    {% for node in graph.nodes.values() if node.resource_type == 'test' and node.package_name == 'ercot_das'
        and node.fqn[1] not in ('reports', 'extracts', 'comparison') %}
        {% do audits.append(node) %}
    {% endfor %}
    {{ return(audits) }}
{% endmacro %}


{# Whether this command builds models without running every audit on all of the rows. #}
{% macro skips_audits() %}
    {% if not execute or flags.WHICH not in ('build', 'run') %}{{ return(false) }}{% endif %}
    {% set left_out = ercot_das.settlement_audits() | rejectattr('unique_id', 'in', selected_resources) | list %}
    {{ return(left_out | length > 0 or invocation_args_dict.get('empty', false)) }}
{% endmacro %}


{# A project's own config overrides a package's, so a project-wide one could undo the audits or the marts' tables. #}
{% macro check_host_config() %}
    {% set advice = " Put your project-wide config under your own project's name in dbt_project.yml." %}
    {% for audit in ercot_das.settlement_audits()
        if audit.config.severity | lower != 'error' or audit.config.error_if != '!= 0' %}
        {{ exceptions.raise_compiler_error('The audit ' ~ audit.name ~ ' must stop the build when it fails.' ~ advice) }}
    {% endfor %}
    {% for node in graph.nodes.values() if node.resource_type == 'model' and node.package_name == 'ercot_das'
        and 'mart' in node.tags and 'step' not in node.tags and node.config.materialized != 'table' %}
        {{ exceptions.raise_compiler_error('The mart ' ~ node.name ~ ' must be a table.' ~ advice) }}
    {% endfor %}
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
