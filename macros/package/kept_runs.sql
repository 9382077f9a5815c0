{# With a team's own tables there is no workspace, so runs are kept in the database. Their tables are not models, and
   so no `--full-refresh` drops them. #}

{# A table in the schema of the kept runs, or in that of what the reports read. #}
{% macro beside_published(purpose, name) %}
    {% set published = graph.sources['source.ercot_das.published.dim_runs'] %}
    {{ return(api.Relation.create(published.database, published.schema[:-('published' | length)] ~ purpose, name)) }}
{% endmacro %}


{# Makes each table of the source `published` a view of a mart's kept rows, and likewise the ledger's retirements and closes.
   Spark has no transactions, so a row counts once its build is in `dim_runs`, which is written last. #}
{% macro attach_kept_runs() %}
    {% set runs = ercot_das.beside_published('kept', 'dim_runs') %}
    {% for purpose in ('kept', 'published', 'reported') %}
        {% do run_query('create schema if not exists ' ~ ercot_das.beside_published(purpose, none).without_identifier()) %}
    {% endfor %}
    {% for table in ercot_das.sources_named('published') %}
        {% do ercot_das.kept_table(table.name, dict(ercot_das.mart_columns(table.name), build_id='string')) %}
    {% endfor %}
    {% for table in ercot_das.sources_named('published') %}
        {% do ercot_das.create_source_view(
            table.relation_name,
            ercot_das.mart_columns(table.name),
            ercot_das.beside_published('kept', table.name) ~ ' where build_id in (select build_id from ' ~ runs ~ ')'
        ) %}
        {% set comments = ercot_das.comments('view', table.relation_name, graph.nodes['model.ercot_das.' ~ table.name]) | trim %}
        {% if comments and target.type == 'duckdb' %}{% do adapter.execute(comments) %}{% endif %}
    {% endfor %}
    {% for table in ercot_das.decisions() if table.name != 'withdrawals' %}
        {% set columns = ercot_das.contract_columns(table) %}
        {% do ercot_das.create_source_view(table.relation_name, columns, ercot_das.kept_table(table.name, columns)) %}
    {% endfor %}
{% endmacro %}


{# The names and types of a mart's columns. #}
{% macro mart_columns(name) %}
    {{ return(ercot_das.contract_columns(graph.nodes['model.ercot_das.' ~ name])) }}
{% endmacro %}


{# A table of kept rows. It is made if need be, and gains the columns that a later release has added. #}
{% macro kept_table(name, columns) %}
    {% set table = ercot_das.beside_published('kept', name) %}
    {% do adapter.execute(ercot_das.create_table(table, ercot_das.typed_rows(columns, none))) %}
    {% set found = ercot_das.columns_of(table) %}
    {% for column, type in columns.items() if column not in found %}
        {% do adapter.execute('alter table ' ~ table ~ ' add column ' ~ column ~ ' ' ~ type) %}
    {% endfor %}
    {{ return(table | string) }}
{% endmacro %}


{# Whether this command was given a run to keep. #}
{% macro has_run_id() %}
    {{ return(ercot_das.has_own_tables() and var('run_id') not in ('unpublished', '', none)) }}
{% endmacro %}


{# Whether it keeps its run once the audits pass. For that it must run them all, and build every model behind the marts. #}
{% macro may_keep_run() %}
    {{ return(
        execute and flags.WHICH == 'build' and ercot_das.has_run_id()
        and ercot_das.builds_all_behind('model.ercot_das.int_kept_run') and not ercot_das.skips_audits()
    ) }}
{% endmacro %}


{# The number that this build's run will be kept under, or none. As in a workspace, the case of an ID does not count. #}
{% macro new_run_number() %}
    {% if not ercot_das.may_keep_run() %}{{ return(none) }}{% endif %}
    {% set last, same = run_query(
        'select coalesce(max(run_number), 0), count(case when lower(run_id) = lower(' ~ ercot_das.run_id() ~ ') then 1 end)'
        ~ ' from ' ~ ercot_das.beside_published('kept', 'dim_runs')
    )[0] %}
    {{ return(none if same else last | int + 1) }}
{% endmacro %}


{# Before a build: says if its run will not be kept, or would be kept as no user means it. #}
{% macro check_run() %}
    {% set run_types = graph.sources['source.ercot_das.inputs.market_totals'].columns.run_type.config.meta.choices %}
    {% if var('run_id') is number %}
        {% do exceptions.warn('run_id was read as the number ' ~ var('run_id') ~ '. Put it in quotes, to keep it as you wrote it.') %}
    {% endif %}
    {% if not ercot_das.may_keep_run() %}
        {% do exceptions.warn(
            'The run ' ~ var('run_id') ~ ' will not be kept, because this command does not run every audit and build every mart from its inputs.'
        ) %}
    {% elif var('run_type') not in run_types %}
        {{ exceptions.raise_compiler_error('run_type is ' ~ var('run_type') ~ '. It must be one of: ' ~ run_types | join(', ')) }}
    {% elif run_started_at.strftime('%Y-%m-%d %H:%M:%S') < var('as_of_utc') | string | replace('T', ' ') < '9999' %}
        {% do exceptions.warn('as_of_utc is in the future. Until then, ' ~ var('run_id') ~ ' will outrank every later run of its days.') %}
    {% endif %}
{% endmacro %}


{# What `dim_runs` cannot work out by itself: from `ercot-das settle`, or for a run that is about to be kept.
   Such a run with no as-of time saw all that there was, so it stands as of now. #}
{% macro run_record() %}
    {% set number = ercot_das.new_run_number() %}
    {% if not number %}{{ return(var('record')) }}{% endif %}
    {% set now = modules.datetime.datetime.now(modules.pytz.utc).strftime('%Y-%m-%d %H:%M:%S.%f') %}
    {{ return({
        'run_number': number,
        'published_at_utc': now,
        'as_of_utc': now if (var('as_of_utc') | string).startswith('9999') else var('as_of_utc'),
        'code_version': var('code_version'),
        'audits': {}.fromkeys(ercot_das.settlement_audits() | map(attribute='name') | sort, 'pass'),
    }) }}
{% endmacro %}


{# Adds the marts' rows to those of the kept runs. #}
{% macro keep_run() %}
    {% if ercot_das.new_run_number() %}
        {% set marts = ercot_das.sources_named('published') | map(attribute='name') | reject('eq', 'dim_runs') | list %}
        {% for name in marts + ['dim_runs'] %}
            {% set columns = ercot_das.mart_columns(name) | join(', ') %}
            {% do run_query(
                'insert into ' ~ ercot_das.beside_published('kept', name) ~ ' (' ~ columns ~ ', build_id)'
                ~ ' select ' ~ columns ~ ", '" ~ invocation_id ~ "' from " ~ graph.nodes['model.ercot_das.' ~ name].relation_name
            ) %}
        {% endfor %}
        {% set later = '' if 'model.ercot_das.int_report_span' in selected_resources
            else '. The reports lack it until they are built, as by `dbt run --select tag:report+`' %}
        {% do log('ercot_das keeps the run ' ~ var('run_id') ~ later, info=true) %}
    {% elif ercot_das.may_keep_run() %}
        {% do exceptions.warn(
            'The run ' ~ var('run_id') ~ ' is already kept, and never changes. The marts hold this build, and the reports'
            ~ ' the kept run. To keep this one too, give it another run_id.'
        ) %}
    {% endif %}
{% endmacro %}


{# Stops a kept run from counting as any day's latest, from the next build of the reports on. It stays whole.
   `dbt run-operation ercot_das.retire_run --args '{run_id: ID, reason: TEXT}'` #}
{% macro retire_run(run_id, reason=none) %}
    {% set runs, retired = ercot_das.beside_published('kept', 'dim_runs'), ercot_das.beside_published('kept', 'retirements') %}
    {% set this_run = ' where run_id = ' ~ ercot_das.text_literal(run_id) %}
    {% if not (load_relation(runs) and run_query('select 1 from ' ~ runs ~ this_run)) %}
        {{ exceptions.raise_compiler_error('No run ' ~ run_id ~ ' is kept. dim_report_runs lists them.') }}
    {% elif run_query('select 1 from ' ~ retired ~ this_run) %}
        {{ exceptions.raise_compiler_error('The run ' ~ run_id ~ ' is already retired.') }}
    {% endif %}
    {% do run_query(
        'insert into ' ~ retired ~ ' (run_id, run_number, retired_at, reason) select run_id, run_number, '
        ~ ercot_das.typed_literal(run_started_at.strftime('%Y-%m-%d %H:%M:%S.%f'), 'timestamp') ~ ', '
        ~ ercot_das.typed_literal(reason, 'string') ~ ' from ' ~ runs ~ this_run
    ) %}
    {% do log(
        'The run ' ~ run_id ~ ' is retired. The reports follow at the next build, or at `dbt run --select tag:report`.', info=true
    ) %}
{% endmacro %}
