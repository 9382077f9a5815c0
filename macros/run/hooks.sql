{# Before a build: checks its days, sets the engine up, and makes the views that the sources name. #}
{% macro prepare_run() %}
    {%- if execute and flags.WHICH in ('build', 'run', 'freshness') and ercot_das.is_selected() -%}
        {%- do ercot_das.check_days() -%}
        {%- if ercot_das.is_package() %}{% do ercot_das.check_host_config() %}{% endif -%}
        {%- do adapter.dispatch('configure_engine', 'ercot_das')() -%}
        {%- if ercot_das.has_own_tables() -%}
            {%- do ercot_das.check_input_tables() -%}
            {%- if ercot_das.has_run_id() %}{% do ercot_das.check_run() %}{% endif -%}
            {%- do ercot_das.attach_empty_inputs() -%}
            {%- do ercot_das.attach_kept_runs() -%}
        {%- else -%}
            {%- do ercot_das.attach_inputs(
                var('workspace'), ercot_das.sources_to_attach(['inputs', 'ledger', 'recorded']), var('indexed_files')
            ) -%}
            {%- do ercot_das.attach_published() -%}
        {%- endif -%}
        {%- do ercot_das.attach_compared() -%}
        {%- do ercot_das.attach_stand_ins() -%}
    {%- endif -%}
{% endmacro %}


{# After a build: explains the audits that failed, or else writes what is left to export. #}
{% macro finish_run(results) %}
    {%- if execute and results -%}
        {%- do ercot_das.explain_failed_audits(results) -%}
        {%- if not results | rejectattr('status', 'in', ['success', 'pass', 'warn', 'no-op']) | list -%}
            {%- do ercot_das.export_models(results | map(attribute='node.unique_id') | list) -%}
        {%- endif -%}
        {%- if var('drop_built') %}{% do ercot_das.drop_tables(results | map(attribute='node')) %}{% endif -%}
    {%- endif -%}
{% endmacro %}


{# Frees the memory that these nodes' tables take. #}
{% macro drop_tables(nodes) %}
    {% for node in nodes if 'table' in node.config.materialized %}
        {% do adapter.execute('drop table if exists ' ~ node.relation_name) %}
    {% endfor %}
{% endmacro %}


{# Another project's build is left alone if it runs nothing of this package. #}
{% macro is_selected() %}
    {% for node in selected_resources if node.split('.')[1] == 'ercot_das' and not node.startswith('operation.') %}
        {{ return(true) }}
    {% endfor %}
    {{ return(false) }}
{% endmacro %}


{# Stops a build whose days are misspelled or the wrong way round, or whose as-of time has an offset, which DuckDB drops. #}
{% macro check_days() %}
    {% set day = '(199|20[0-9])[0-9]-[0-9]{1,2}-[0-9]{1,2}' %}
    {% for name in ('from_day', 'to_day') if not modules.re.fullmatch(day, var(name) | string) %}
        {{ exceptions.raise_compiler_error(name ~ ' is ' ~ var(name) ~ '. Write a day as 2024-07-31, from 1990 to 2099.') }}
    {% endfor %}
    {% if var('from_day') | string > var('to_day') | string %}
        {{ exceptions.raise_compiler_error('from_day, ' ~ var('from_day') ~ ', is after to_day, ' ~ var('to_day')) }}
    {% endif %}
    {% for name in ('as_of_utc', 'report_as_of_utc') if modules.re.search(':[0-9.]+ ?([+-](?!00(:?00)?$)|(?!Z$|UTC$)[A-Za-z])', var(name) | string) %}
        {{ exceptions.raise_compiler_error(
            name ~ ' is ' ~ var(name) ~ '. Give the time in UTC, as 2024-07-31 11:00:00.'
        ) }}
    {% endfor %}
{% endmacro %}


{# dbt says only how many rows an audit returned. Each row names a problem, so show the first few. #}
{% macro explain_failed_audits(results) %}
    {% for result in results if result.status in ('fail', 'warn') and result.node.resource_type == 'test'
        and result.node.package_name == 'ercot_das' %}
        {% set problems = run_query(
            'select problem from (\n' ~ result.node.compiled_code ~ '\n) as problems order by problem limit 10'
        ).columns[0].values() %}
        {% set unlisted = result.failures - problems | length %}
        {% set is_partial = ercot_das.is_package() and flags.WHICH == 'build' and not ercot_das.builds_all_behind(result.node.unique_id) %}
        {% do log(
            'Audit ' ~ result.node.name ~ (' warns' if result.status == 'warn' else ' failed') ~ ':\n  ' ~ problems | join('\n  ')
            ~ ('\n  ... and ' ~ unlisted ~ ' more' if unlisted > 0 else '')
            ~ ('\n  This command left out models that the audit reads. They hold the days and inputs of an earlier build,'
                ~ ' which may be the cause. Try a whole `dbt build`.' if is_partial else ''),
            info=true
        ) %}
    {% endfor %}
{% endmacro %}
