{# A wide row holds a day in the columns int001 to int100. #}

{# The names int001 to int100. #}
{% macro interval_columns() %}
    {%- set names = [] -%}
    {%- for number in range(1, 101) %}{% do names.append('int%03d' % number) %}{% endfor -%}
    {{ return(names) }}
{% endmacro %}


{# The sum of each of the hundred interval columns. #}
{% macro sum_intervals(data_type='decimal(18, 4)') -%}
    {{ ercot_das.each_interval('cast(sum({name}) as ' ~ data_type ~ ')') }}
{%- endmacro %}


{# A select list of the hundred interval columns, each from an expression in which {name} is that column. #}
{% macro each_interval(expression) -%}
    {%- for name in ercot_das.interval_columns() -%}
        {{ expression | replace('{name}', name) }} as {{ name }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# The sum over the day of an expression in which {name} is each interval's column. DuckDB plans groups faster than a chain. #}
{% macro over_intervals(expression) -%}
    {%- for tens in ercot_das.interval_columns() | batch(10) -%}
        ({% for name in tens %}{{ expression | replace('{name}', name) }}{{ ' + ' if not loop.last }}{% endfor %}){{ ' + ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# Wide rows as a row for each interval, with `interval_number` and the value under the given name.
   It multiplies the rows by 96, so premises are summed first. #}
{% macro by_interval(wide, value_name) -%}
    (
        select *, cast(substr(interval_name, 4) as int) as interval_number
        from {{ wide }}
        unpivot ({{ value_name }} for interval_name in ({{ ercot_das.interval_columns() | join(', ') }}))
    )
{%- endmacro %}


{# A filter on the days that a query returns, written out as literals, because the engines do not skip a
   day's files on a join. It changes no result, so it is left out where the query cannot be run, and from a view. #}
{% macro among_days(column, days_query) -%}
    {%- if execute and flags.WHICH in ('build', 'run') and model.resource_type != 'unit_test'
        and not ercot_das.reports_on_kept_runs() -%}
        {{ ercot_das.is_one_of(column, run_query(days_query).columns[0].values_distinct() | sort) }}
    {%- else -%}
        true
    {%- endif -%}
{%- endmacro %}
