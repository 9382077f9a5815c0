{# The expressions that DuckDB and Spark spell differently. #}

{# A user's text as a SQL string, whatever it holds. #}
{% macro text_literal(text) -%}
    {{ adapter.dispatch('text_literal', 'ercot_das')(text | string) }}
{%- endmacro %}

{% macro default__text_literal(text) -%}
    '{{ text | replace("'", "''") }}'
{%- endmacro %}

{% macro spark__text_literal(text) -%}
    '{{ text | replace('\\', '\\\\') | replace("'", "\\'") }}'
{%- endmacro %}


{# The whole days from one date to another. #}
{% macro days_between(start_date, stop_date) -%}
    {{ adapter.dispatch('days_between', 'ercot_das')(start_date, stop_date) }}
{%- endmacro %}

{% macro default__days_between(start_date, stop_date) -%}
    cast(({{ stop_date }}) - ({{ start_date }}) as int)
{%- endmacro %}

{% macro spark__days_between(start_date, stop_date) -%}
    datediff({{ stop_date }}, {{ start_date }})
{%- endmacro %}


{# The UTC time at which an operating day begins. Midnight is never ambiguous, unlike 01:30. #}
{% macro midnight_utc(day) -%}
    {{ adapter.dispatch('midnight_utc', 'ercot_das')(day) }}
{%- endmacro %}

{% macro default__midnight_utc(day) -%}
    timezone('UTC', timezone('America/Chicago', cast({{ day }} as timestamp)))
{%- endmacro %}

{% macro spark__midnight_utc(day) -%}
    convert_timezone('America/Chicago', 'UTC', cast({{ day }} as timestamp_ntz))
{%- endmacro %}


{# The day in Central Prevailing Time on which a UTC time falls. #}
{% macro central_day(time_utc) -%}
    {{ adapter.dispatch('central_day', 'ercot_das')(time_utc) }}
{%- endmacro %}

{% macro default__central_day(time_utc) -%}
    cast(timezone('America/Chicago', timezone('UTC', {{ time_utc }})) as date)
{%- endmacro %}

{% macro spark__central_day(time_utc) -%}
    cast(convert_timezone('UTC', 'America/Chicago', {{ time_utc }}) as date)
{%- endmacro %}


{# Whether a type is that of a timestamp with a time zone. #}
{% macro has_zone(data_type) %}
    {{ return(data_type == 'timestamp' if target.type == 'spark' else 'zone' in data_type or 'tz' in data_type) }}
{% endmacro %}


{# A timestamp of the given type as UTC. One without a zone is Central Prevailing Time, and in the repeated autumn hour
   the first of the two. #}
{% macro to_utc(moment, data_type) -%}
    {{ adapter.dispatch('to_utc', 'ercot_das')(moment, data_type) }}
{%- endmacro %}

{% macro default__to_utc(moment, data_type) -%}
    {%- if ercot_das.has_zone(data_type) -%}
        timezone('UTC', {{ moment }})
    {%- else -%}
        case when hour({{ moment }}) = 1 then {{ ercot_das.midnight_utc(moment ~ ' - interval 1 hour') }} + interval 1 hour
            else {{ ercot_das.midnight_utc(moment) }} end
    {%- endif -%}
{%- endmacro %}

{% macro spark__to_utc(moment, data_type) -%}
    {{ 'cast(' ~ moment ~ ' as timestamp_ntz)' if ercot_das.has_zone(data_type) else ercot_das.midnight_utc(moment) }}
{%- endmacro %}


{# The statement that makes a table of a query's rows, unless there is one. #}
{% macro create_table(relation, query) -%}
    create table if not exists {{ relation }}{{ ' using parquet' if target.type == 'spark' }} as {{ query }}
{%- endmacro %}


{# A hash that fills a bigint. Spark's hash() has only 32 bits. #}
{% macro long_hash(columns) -%}
    {{ adapter.dispatch('long_hash', 'ercot_das')(columns | join(', ')) }}
{%- endmacro %}

{% macro default__long_hash(columns) -%}
    cast(hash({{ columns }}) >> 1 as bigint)
{%- endmacro %}

{% macro spark__long_hash(columns) -%}
    xxhash64({{ columns }})
{%- endmacro %}


{# A 32-bit checksum that is the same on every engine and version, unlike hash(). #}
{% macro checksum(text) -%}
    {{ adapter.dispatch('checksum', 'ercot_das')(text) }}
{%- endmacro %}

{% macro default__checksum(text) -%}
    cast('0x' || substr(md5({{ text }}), 1, 8) as bigint)
{%- endmacro %}

{% macro spark__checksum(text) -%}
    cast(conv(substr(md5({{ text }}), 1, 8), 16, 10) as bigint)
{%- endmacro %}


{# An aggregate: the values in order, with commas between them. #}
{% macro listed(text) -%}
    {{ adapter.dispatch('listed', 'ercot_das')(text) }}
{%- endmacro %}

{% macro default__listed(text) -%}
    string_agg({{ text }}, ', ' order by {{ text }})
{%- endmacro %}

{% macro spark__listed(text) -%}
    array_join(array_sort(collect_list({{ text }})), ', ')
{%- endmacro %}


{# The values of an expression that occur more than once. DuckDB finds them faster by sorting, which
   Spark would do on a single executor. #}
{% macro repeated_values(expression, relation) -%}
    {{ adapter.dispatch('repeated_values', 'ercot_das')(expression, relation) }}
{%- endmacro %}

{% macro default__repeated_values(expression, relation) -%}
    select {{ expression }} from {{ relation }} as keyed group by 1 having count(*) > 1
{%- endmacro %}

{% macro duckdb__repeated_values(expression, relation) -%}
    select found
    from (
        select found, lag(found) over (order by found) as previous
        from (select {{ expression }} as found from {{ relation }} as keyed)
    )
    where found = previous
{%- endmacro %}


{# Each `place` of a group is judged in turn, and is rejected unless every `earlier_place` that it has a row with
   has been. Gives each group's list of `rejected` places. sqlfluff cannot parse a lambda with two parameters. #}
{% macro rejected_in_turn(clashes, group) -%}
    {{ adapter.dispatch('rejected_in_turn', 'ercot_das')(clashes, group) }}
{%- endmacro %}

{% macro default__rejected_in_turn(clashes, group) -%}
    select
        {{ group }},
        list_reduce(
            list_sort(list(turn)),
            lambda so_far, its: if(list_has_all(so_far, its[2:]), so_far, list_append(so_far, its[1])),
            cast([] as bigint[])
        ) as rejected
    from (select {{ group }}, [place] || list(earlier_place) as turn from {{ clashes }} group by {{ group }}, place)
    group by {{ group }}
{%- endmacro %}

{% macro spark__rejected_in_turn(clashes, group) -%}
    select
        {{ group }},
        aggregate(
            sort_array(collect_list(struct(place, earlier))),
            cast(array() as array<int>),
            (so_far, its) -> if(size(array_except(its.earlier, so_far)) = 0, so_far, array_append(so_far, its.place))
        ) as rejected
    from (select {{ group }}, place, collect_list(earlier_place) as earlier from {{ clashes }} group by {{ group }}, place)
    group by {{ group }}
{%- endmacro %}
