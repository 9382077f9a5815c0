{# What a project that has ercot_das as a package could get wrong without a word from dbt. #}

{# A project's own config overrides a package's, so a project-wide one could undo the audits or the marts' tables. #}
{% macro check_host_config() %}
    {% set advice = " Put your project-wide config under your own project's name in dbt_project.yml." %}
    {% for audit in ercot_das.settlement_audits()
        if audit.config.severity | lower != 'error' or audit.config.error_if != '!= 0' %}
        {{ exceptions.raise_compiler_error('The audit ' ~ audit.name ~ ' must stop the build when it fails.' ~ advice) }}
    {% endfor %}
    {% for node in graph.nodes.values() if node.resource_type == 'model' and node.package_name == 'ercot_das'
        and 'mart' in node.tags and 'step' not in node.tags and node.config.materialized not in ('table', 'quick_table') %}
        {{ exceptions.raise_compiler_error('The mart ' ~ node.name ~ ' must be a table.' ~ advice) }}
    {% endfor %}
    {% for node in graph.nodes.values() if node.package_name == 'ercot_das' and not node.name.startswith('own_') %}
        {% for key in node.depends_on.get('nodes', []) if key.split('.')[1] != 'ercot_das' %}
            {{ exceptions.raise_compiler_error(
                node.name ~ ' would read your ' ~ key ~ " in place of the package's. Rename it,"
                ~ ' or for a model set the flag require_ref_searches_node_package_before_root in dbt_project.yml.'
            ) }}
        {% endfor %}
    {% endfor %}
{% endmacro %}


{# Stops a build whose `input_tables` names no input, and warns of a table that dbt cannot know to build first. #}
{% macro check_input_tables() %}
    {% set inputs = ercot_das.sources_named('inputs') | map(attribute='name') | sort %}
    {% if var('input_tables') is not mapping %}
        {{ exceptions.raise_compiler_error('input_tables must map inputs to tables, as in {lse_qse: raw.lse_qse}.') }}
    {% endif %}
    {% for name, table in var('input_tables').items() %}
        {% if name not in inputs %}
            {{ exceptions.raise_compiler_error(
                'input_tables names ' ~ name ~ ', which is not an input. The inputs are ' ~ inputs | join(', ') ~ '.'
            ) }}
        {% elif name == 'price_corrections' %}
            {{ exceptions.raise_compiler_error(
                'input_tables names price_corrections, which only the loader ranks. Give each corrected day whole in prices, with a later received_at.'
            ) }}
        {% elif table is not string or table.startswith(('ref(', 'source(')) %}
            {{ exceptions.raise_compiler_error(
                'input_tables gives ' ~ name ~ ' as ' ~ table ~ '. Write schema.table, or a ref or a source in quotes and double braces.'
            ) }}
        {% endif %}
        {% if ercot_das.unlinked_advice(name) %}
            {% do exceptions.warn('ercot_das may read ' ~ table ~ ' before this command builds it. ' ~ ercot_das.unlinked_advice(name)) %}
        {% endif %}
    {% endfor %}
    {% if 'model.ercot_das.int_audit_gate' in selected_resources %}
        {% do log('ercot_das settles ' ~ var('from_day') ~ ' to ' ~ var('to_day') ~ ' from input_tables', info=true) %}
    {% endif %}
{% endmacro %}


{# What to do if an input has a plain name for a table that this command builds. dbt knows no order for the two. #}
{% macro unlinked_advice(name) %}
    {% set parts = modules.re.sub('["`]', '', var('input_tables')[name] | lower).split('.') %}
    {% for node in graph.nodes.values() if node.package_name != 'ercot_das' and node.unique_id in selected_resources
        and node.alias | lower == parts[-1] and parts[-2:-1] in ([], [node.schema | lower]) %}
        {{ return('In input_tables, write ' ~ name ~ ': "{{ ref(\'' ~ node.name ~ '\') }}"') }}
    {% endfor %}
    {{ return(none) }}
{% endmacro %}


{# Before the marts are filled: stops a build that settled the old rows of such a table. #}
{% macro check_unlinked_tables() %}
    {% for name in ercot_das.own_table_names() if execute and flags.WHICH == 'build' and ercot_das.unlinked_advice(name) %}
        {% set table = graph.sources['source.ercot_das.inputs.' ~ name] %}
        {% set now = 'select * from (' ~ ercot_das.as_loaded(table, ercot_das.own_relation(name)) ~ ') as present' %}
        {% set before = 'select * from ' ~ ref('own_' ~ name) %}
        {% if run_query('select 1 from ((' ~ now ~ ' except ' ~ before ~ ') union all (' ~ before ~ ' except ' ~ now ~ ')) as changed limit 1') %}
            {% do ercot_das.refuse_own_table(table, ['It was built after it had been read. ' ~ ercot_das.unlinked_advice(name)]) %}
        {% endif %}
    {% endfor %}
{% endmacro %}
