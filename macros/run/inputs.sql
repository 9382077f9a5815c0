{# Each source is a view over the workspace's Parquet files, less the rows of withdrawn files. A table with no files is an empty view,
   so that a run needs only the tables that it uses. #}
{% macro attach_inputs(workspace, tables, indexed={}) %}
    {% set inputs = workspace ~ '/inputs/' %}
    {% if not indexed %}{% do adapter.dispatch('require_inputs', 'ercot_das')(inputs) %}{% endif %}

    {# A load counts once it is in the ledger: files beyond it belong to one that is not finished. #}
    {% set loads = run_query(
        "select distinct load_id, case when rows_loaded > 0 then table_name end as table_name, rows_refused > 0 as refused"
        ~ " from " ~ ercot_das.read_parquet(inputs ~ 'files', ['load_id'], indexed_files=indexed.get('files'))
    ) %}
    {% set committed = 'load_id <= ' ~ loads.columns['load_id'].values() | max %}
    {% set stored = ['files'] + loads.columns['table_name'].values_distinct() | list
        + (['refused_rows'] if loads.columns['refused'].values() | select | list else []) %}
    {% set withdrawn = run_query(
        'select file_id from '
        ~ ercot_das.read_parquet(inputs ~ 'withdrawals', ['load_id'], indexed_files=indexed.get('withdrawals'))
        ~ ' where ' ~ committed
    ).columns[0].values() if 'withdrawals' in stored else [] %}
    {% set standing = committed ~ (' and file_id not in (' ~ withdrawn | join(', ') ~ ')' if withdrawn else '') %}
    {% if var('only_files') is not none %}
        {% set standing = committed ~ ' and file_id in (' ~ (var('only_files') or [0]) | join(', ') ~ ')' %}
    {% endif %}
    {# `files` lists the ledger's other tables as well, which is how a build knows that they have rows. #}
    {% set filters = {}.fromkeys(ercot_das.decisions() | map(attribute='name'), committed) %}
    {% do filters.update({'files': standing ~ " and coalesce(table_name, '') not in ('" ~ filters | join("', '") ~ "')"}) %}

    {% for view in tables %}
        {% if loop.changed(view.schema) %}{% do run_query('create schema if not exists ' ~ view.schema) %}{% endif %}
        {% set table = ercot_das.declaration_of(view) %}
        {% set partitions = ['load_id'] + (['operating_day'] if table.config.meta.get('partitioned_by_day') else []) %}
        {% set parts = [] %}
        {% set is_whole = view.source_name == 'recorded' %}
        {% if var('only_days') is not none and 'operating_day' in partitions and not is_whole %}
            {% do parts.append(ercot_das.is_one_of('operating_day', var('only_days'))) %}
        {% endif %}
        {% set is_by_load = var('only_loads') is not none and table.name in ('interval_usage', 'meter_reads', 'refused_rows') %}
        {% if is_by_load %}
            {% do parts.append('load_id in (' ~ (var('only_loads') or [0]) | join(', ') ~ ')') %}
        {% endif %}
        {% set conditions = [committed if is_whole else filters.get(table.name, standing)] + parts %}
        {% if var('only_premises') and table.name == 'interval_usage' %}
            {% do conditions.append('esi_id in (select esi_id from ' ~ ercot_das.read_parquet(var('only_premises'), []) ~ ')') %}
        {% endif %}
        {% set columns = ercot_das.stored_columns(table) %}
        {% set has_grown = table.columns.values() | selectattr('config.meta.added') | list %}
        {# The index has the rows of many loads in one file. #}
        {% set files = none if is_by_load else indexed.get(table.name) %}
        {% do ercot_das.create_source_view(
            view.relation_name,
            columns,
            ercot_das.read_parquet(inputs ~ table.name, partitions, parts, columns if has_grown else none, files)
                ~ ' where ' ~ conditions | join(' and ') if table.name in stored
        ) %}
    {% endfor %}
{% endmacro %}


{# The ledger's tables that no file fills: what was withdrawn, retired, closed and reopened. #}
{% macro decisions() %}
    {{ return(ercot_das.sources_named('ledger') | rejectattr('name', 'in', ['files', 'refused_rows']) | list) }}
{% endmacro %}


{# With a team's own tables the ledger is empty, and so is each input that it does not name. One that it names is empty
   until `copy_checked_inputs` has filled it. #}
{% macro attach_empty_inputs() %}
    {% for table in ercot_das.sources_named('inputs', 'ledger') %}
        {% if loop.first %}{% do run_query('create schema if not exists ' ~ table.schema) %}{% endif %}
        {% do adapter.execute(
            ('create view if not exists ' if table.name in var('input_tables') else 'create or replace view ')
            ~ table.relation_name ~ ' as ' ~ ercot_das.typed_rows(ercot_das.stored_columns(table), none)
        ) %}
    {% endfor %}
    {% for view in ercot_das.sources_named('recorded') %}
        {% if loop.first %}{% do run_query('create schema if not exists ' ~ view.schema) %}{% endif %}
        {% set table = ercot_das.declaration_of(view) %}
        {% do ercot_das.create_source_view(view.relation_name, ercot_das.stored_columns(table), table.relation_name) %}
    {% endfor %}
{% endmacro %}


{# The views of a second workspace, or empty ones if there is none. #}
{% macro attach_compared() %}
    {% set tables = ercot_das.sources_to_attach(['compared']) %}
    {% if var('ercot_workspace') %}
        {% do ercot_das.attach_inputs(var('ercot_workspace'), tables) %}
    {% else %}
        {% for view in tables %}
            {% if loop.first %}{% do run_query('create schema if not exists ' ~ view.schema) %}{% endif %}
            {% do ercot_das.create_source_view(view.relation_name, ercot_das.stored_columns(ercot_das.declaration_of(view)), none) %}
        {% endfor %}
    {% endif %}
{% endmacro %}


{# The source that declares the columns of a stored table, in whichever workspace it is. #}
{% macro declaration_of(table) %}
    {{ return(graph.sources.get('source.ercot_das.inputs.' ~ table.name) or graph.sources['source.ercot_das.ledger.' ~ table.name]) }}
{% endmacro %}


{# The tables of these sources. #}
{% macro sources_named() %}
    {{ return(graph.sources.values() | selectattr('package_name', 'eq', 'ercot_das') | selectattr('source_name', 'in', varargs) | list) }}
{% endmacro %}


{# The tables of these sources that need a view. Making one lists its files, which takes longer as the years go by. #}
{% macro sources_to_attach(source_names) %}
    {% set read, tables = [], [] %}
    {% for key in selected_resources if key in graph.nodes %}
        {% do read.extend(graph.nodes[key].depends_on.nodes or []) %}
    {% endfor %}
    {% for table in ercot_das.sources_named(*source_names) if var('attach_all') or table.unique_id in read %}
        {% do tables.append(table) %}
    {% endfor %}
    {{ return(tables) }}
{% endmacro %}


{# Column names and types: those declared, then the ones that every input table has. #}
{% macro stored_columns(table) %}
    {% set columns = ercot_das.contract_columns(table) %}
    {% if table.source_name == 'inputs' %}
        {% do columns.update({
            'received_at': 'timestamp', 'is_deleted': 'boolean', 'version_id': 'string',
            'file_id': 'int', 'source_line': 'bigint', 'record_id': 'bigint'
        }) %}
    {% endif %}
    {% if table.config.meta.get('wide') %}
        {% do columns.update(columns.fromkeys(ercot_das.interval_columns(), table.config.meta.wide)) %}
    {% endif %}
    {{ return(columns) }}
{% endmacro %}


{# A view with these columns, which is empty if there are no stored rows. #}
{% macro create_source_view(name, columns, stored_rows) %}
    {% set definition %}
        create or replace view {{ name }} as
        {% if stored_rows -%}
            select {{ columns | join(', ') }} from {{ stored_rows }}
        {%- else -%}
            {{ ercot_das.typed_rows(columns, none) }}
        {%- endif %}
    {% endset %}
    {% do adapter.execute(definition) %}
{% endmacro %}


{# The Parquet files of a folder, which is split by these columns. Files that fail the conditions on those
   columns, `parts`, may be left out. If the `columns` are given, one that a file lacks is null. The
   `indexed_files` hold the same rows, and may be read in their place. #}
{% macro read_parquet(folder, partitions, parts=[], columns=none, indexed_files=none) %}
    {{ return(adapter.dispatch('read_parquet', 'ercot_das')(folder, partitions, parts, columns, indexed_files)) }}
{% endmacro %}
