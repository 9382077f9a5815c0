{# One build settles a few days as of a time, and reports on all kept days as things stand. So the staging and
   calendar models that reports read are built a second time, from the same SQL, in a schema of their own. #}

{# One column of `int_report_span`, which stands in for the var of its name. #}
{% macro report_span(name) %}
    {% if model.name != 'int_report_span' %}{% do ref('int_report_span') %}{% endif %}
    {% if not execute or flags.WHICH not in ('build', 'run') %}{{ return(var(name)) }}{% endif %}
    {% set span = graph.nodes['model.ercot_das.int_report_span'].relation_name %}
    {{ return(run_query('select cast(' ~ name ~ ' as string) as setting from ' ~ span)[0][0]) }}
{% endmacro %}


{# After `int_kept_run`: copies the inputs that have just passed their checks, so that a refused row never reaches
   a report. The reports themselves may be built by a later command. #}
{% macro copy_checked_inputs() %}
    {% if not execute %}{{ return('') }}{% endif %}
    {% for table in ercot_das.sources_named('inputs') if table.name in var('input_tables') and ercot_das.is_checked(table.name) %}
        {% set columns, rows = ercot_das.stored_columns(table), graph.nodes['model.ercot_das.own_' ~ table.name].relation_name %}
        {% if 'partitioned_by_day' not in table.config.meta %}
            {% set rows = ercot_das.replace_reported(table.name, 'table', 'select ' ~ columns | join(', ') ~ ' from ' ~ rows) %}
        {% endif %}
        {% do ercot_das.create_source_view(table.relation_name, columns, rows) %}
    {% endfor %}
{% endmacro %}


{# After `int_report_span`: builds the models that reports read with `reported`. #}
{% macro prepare_reports() %}
    {% if not execute %}{{ return('') }}{% endif %}
    {% set built = [] %}
    {% for node in graph.nodes.values() if node.resource_type == 'model' and node.fqn[:2] == ['ercot_das', 'reports'] %}
        {% do ercot_das.build_reported_parents(node, built) %}
    {% endfor %}
{% endmacro %}


{# Whether this command checks the rows of a team's table. #}
{% macro is_checked(name) %}
    {% set check = ercot_das.settlement_audits() | selectattr('name', 'eq', 'own_' ~ name ~ '_is_usable') | first %}
    {{ return(check and check.unique_id in selected_resources and not ercot_das.leaves_rows_out()) }}
{% endmacro %}


{# Builds the staging and intermediate models that a node reads, parents first. `built` lists those that are done. #}
{% macro build_reported_parents(node, built) %}
    {% for key in node.depends_on.nodes if key in graph.nodes and graph.nodes[key].fqn[1] in ('staging', 'intermediate') %}
        {% if key not in built %}
            {% set parent = graph.nodes[key] %}
            {% do built.append(key) %}
            {% do ercot_das.build_reported_parents(parent, built) %}
            {% do ercot_das.replace_reported(
                parent.name, parent.config.materialized, render(parent.raw_code | replace("ref('", "reported('"))
            ) %}
        {% endif %}
    {% endfor %}
{% endmacro %}


{# Replaces a table or a view that reports read, and gives its name. #}
{% macro replace_reported(name, kind, query) %}
    {% set relation = ercot_das.beside_published('reported', name) %}
    {% set existing = load_relation(relation) %}
    {% if existing %}{% do adapter.drop_relation(existing) %}{% endif %}
    {% do run_query(ercot_das.create_table(relation, query) if kind.endswith('table') else 'create view ' ~ relation ~ ' as ' ~ query) %}
    {{ return(relation | string) }}
{% endmacro %}
