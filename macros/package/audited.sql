{# Whether another project is building this one, or this one reads a team's tables as a package would. #}
{% macro is_package() %}
    {{ return(project_name != 'ercot_das' or ercot_das.has_own_tables()) }}
{% endmacro %}


{# A mart: its draft, once the audits have passed. In this project it is a view, which `settle` publishes only then.
   In a package its readers query it directly, so it is a table, and a command that runs no audits leaves it alone. #}
{% macro audited(draft) -%}
    {%- if not ercot_das.is_package() -%}
        select * from {{ draft }}
    {%- else -%}
        {{ config(materialized='quick_table') }}
        -- depends_on: {{ ref('ercot_das', 'int_audit_gate') }}
        select * from {{ ercot_das.as_it_stands(draft) if ercot_das.skips_audits() else draft }}
    {%- endif -%}
{%- endmacro %}


{# The audits of a settlement, as dbt's nodes. A mart's own test comes after it is filled, so it is not one. #}
{% macro settlement_audits() %}
    {% set audits = [] %}
    {% for node in graph.nodes.values() if node.resource_type == 'test' and node.package_name == 'ercot_das'
        and node.config.enabled and node.fqn[1] not in ('reports', 'extracts', 'comparison') and not node.name.startswith('unique_grain') %}
        {% do audits.append(node) %}
    {% endfor %}
    {{ return(audits) }}
{% endmacro %}


{# Whether this command builds models without running every audit on all of the rows. #}
{% macro skips_audits() %}
    {% if not execute or flags.WHICH not in ('build', 'run') %}{{ return(false) }}{% endif %}
    {% set audits = ercot_das.settlement_audits() %}
    {% set left_out = audits | rejectattr('unique_id', 'in', selected_resources) | list %}
    {{ return(not audits or left_out | length > 0 or ercot_das.leaves_rows_out()) }}
{% endmacro %}


{# Whether this command selects a node, and every model of the package that it rests on. #}
{% macro builds_all_behind(node_id) %}
    {% set needed = [node_id] %}
    {% for key in needed %}
        {% if key not in selected_resources %}{{ return(false) }}{% endif %}
        {% for parent in graph.nodes[key].depends_on.nodes if parent.startswith('model.ercot_das.') and parent not in needed %}
            {% do needed.append(parent) %}
        {% endfor %}
    {% endfor %}
    {{ return(true) }}
{% endmacro %}


{# Whether this command reads only some rows, or none. #}
{% macro leaves_rows_out() %}
    {{ return(invocation_args_dict.get('empty') or invocation_args_dict.get('sample')) }}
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
