{# R41. A package keeps its closes beside its runs. Spark has no transactions, so the rows of a close count once it is
   in `closes`, which is written last, and the number of one that failed is not used again. #}

{# Closes a month at what the reports show, and adds its journal to `rpt_journal`.
   `dbt run-operation ercot_das.close_month --args '{month: 2024-07}'` #}
{% macro close_month(month) %}
    {% set month, closed = ercot_das.as_month(month), ercot_das.standing_closes() %}
    {% set now = run_started_at.strftime('%Y-%m-%d %H:%M:%S.%f') %}
    {% set reported_as_of = run_query('select cast(as_of_utc as string) from ' ~ ercot_das.built('int_report_span'))[0][0] | string %}
    {% set as_of_utc = now if reported_as_of.startswith('9999') else reported_as_of %}
    {% set covered = " where operating_day < date '" ~ ercot_das.month_after(month) ~ "-01'" %}
    {% set days = run_query(
        'select cast(operating_day as string) from ' ~ ercot_das.built('int_close_days') ~ covered ~ ' and run_id is not null'
    ).columns[0].values() | map('string') | list %}
    {% set refusal = ercot_das.why_not_close(month, as_of_utc, closed) or ercot_das.why_reports_are_behind()
        or (not (days or closed) and 'No day up to the end of ' ~ month ~ ' has a run, so there is nothing to close.')
        or run_query(ercot_das.unpriced('(select * from ' ~ ercot_das.built('int_close_intervals') ~ covered ~ ')')).columns[0].values() | join('. ') %}
    {% if refusal %}{{ exceptions.raise_compiler_error(refusal) }}{% endif %}

    {% set number = 1 + run_query(
        'select coalesce(max(close_number), 0) from (select close_number from ' ~ ercot_das.beside_published('kept', 'closed_days')
        ~ ' union all select close_number from ' ~ ercot_das.beside_published('kept', 'closes') ~ ') as numbers'
    )[0][0] | int %}
    {% for table, step in {'closed_days': 'days', 'closed_intervals': 'intervals', 'journals': 'journal'}.items() %}
        {% set columns = graph.sources['source.ercot_das.ledger.' ~ table].columns | reject('eq', 'close_number') | join(', ') %}
        {% do run_query(
            'insert into ' ~ ercot_das.beside_published('kept', table) ~ ' (close_number, ' ~ columns ~ ') select ' ~ number ~ ', '
            ~ columns ~ ' from ' ~ ercot_das.built('int_close_' ~ step) ~ covered
        ) %}
    {% endfor %}
    {% do run_query(
        'insert into ' ~ ercot_das.beside_published('kept', 'closes')
        ~ ' (close_number, accounting_month, as_of_utc, closed_at_utc, code_version) select ' ~ number ~ ', '
        ~ ercot_das.typed_literal(month ~ '-01', 'date') ~ ', ' ~ ercot_das.typed_literal(as_of_utc, 'timestamp') ~ ', '
        ~ ercot_das.typed_literal(now, 'timestamp') ~ ', ' ~ ercot_das.text_literal(var('code_version'))
    ) %}
    {% set booked = run_query('select cast(booked_usd as string) from ' ~ ercot_das.built('rpt_closes') ~ ' where close_number = ' ~ number) %}
    {% do log(month ~ ' is closed, and books $' ~ booked[0][0] ~ '. rpt_journal has its rows.', info=true) %}
    {% do ercot_das.warn_of_days_without_a_run(month, days) %}
{% endmacro %}


{# Takes back the latest close. `rpt_closes` keeps it on record.
   `dbt run-operation ercot_das.reopen_month --args '{month: 2024-07, reason: TEXT}'` #}
{% macro reopen_month(month, reason=none) %}
    {% set refusal = ercot_das.why_not_reopen(ercot_das.as_month(month), ercot_das.standing_closes()) %}
    {% if refusal %}{{ exceptions.raise_compiler_error(refusal) }}{% endif %}
    {% do run_query(
        'insert into ' ~ ercot_das.beside_published('kept', 'reopenings') ~ ' (close_number, reopened_at_utc, reason) select max(close_number), '
        ~ ercot_das.typed_literal(run_started_at.strftime('%Y-%m-%d %H:%M:%S.%f'), 'timestamp') ~ ', '
        ~ ercot_das.typed_literal(reason, 'string') ~ ' from ' ~ ercot_das.built('rpt_closes') ~ ' where reopened_at_utc is null'
    ) %}
    {% do log(month ~ ' is open again.', info=true) %}
{% endmacro %}


{# A month as it was given, if it is written as 2024-07. #}
{% macro as_month(month) %}
    {% if not modules.re.fullmatch('(199|20[0-9])[0-9]-(0[1-9]|1[0-2])', month | string) %}
        {{ exceptions.raise_compiler_error(month ~ ' is not a month. Write it as 2024-07.') }}
    {% endif %}
    {{ return(month) }}
{% endmacro %}


{# The relation of a model that an earlier command has built. #}
{% macro built(name) %}
    {% set node = graph.nodes.get('model.ercot_das.' ~ name) %}
    {% if not (ercot_das.has_own_tables() and adapter.get_relation(node.database, node.schema, node.alias)) %}
        {{ exceptions.raise_compiler_error(
            'The reports of a package are not built here. Run `dbt build`, or in a workspace use `ercot-das close`.'
        ) }}
    {% endif %}
    {{ return(node.relation_name) }}
{% endmacro %}


{# The closes that have not been reopened, as `why_not_close` takes them. #}
{% macro standing_closes() %}
    {% set closed = [] %}
    {% for month, as_of_utc in run_query(
        'select cast(accounting_month as string), cast(as_of_utc as string) from ' ~ ercot_das.built('rpt_closes')
        ~ ' where reopened_at_utc is null order by close_number'
    ) %}
        {% do closed.append(((month | string)[:7], as_of_utc | string, as_of_utc ~ ' UTC')) %}
    {% endfor %}
    {{ return(closed) }}
{% endmacro %}


{# Says so if a run has been kept or retired since the reports were built. #}
{% macro why_reports_are_behind() %}
    {% set is_behind = run_query(
        'select count(*) != (select count(*) from ' ~ ercot_das.beside_published('kept', 'dim_runs') ~ ')'
        ~ ' or count(retired_at) != (select count(*) from ' ~ ercot_das.beside_published('kept', 'retirements') ~ ')'
        ~ ' from ' ~ ercot_das.built('int_published_runs')
    )[0][0] %}
    {{ return(is_behind and 'A run has been kept or retired since the reports were built. First run `dbt run --select tag:report`.') }}
{% endmacro %}


{# `days` are those up to the month's end that have a run, as text. #}
{% macro warn_of_days_without_a_run(month, days) %}
    {% set date = modules.datetime.date %}
    {% set first = date.fromisoformat((days + [month ~ '-01']) | min) %}
    {% set lacking = (date.fromisoformat(ercot_das.month_after(month) ~ '-01') - first).days - days | length %}
    {% if lacking %}
        {% do exceptions.warn(
            'Of the days from ' ~ first ~ ' to the end of ' ~ month ~ ', ' ~ lacking ~ ' have no run, so the books have no cost for them.'
            ~ ' rpt_latest_runs lists the others.'
        ) %}
    {% endif %}
{% endmacro %}
