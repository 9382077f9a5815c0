{# A team's table may have a row an interval, where the input has the columns int001 to int100. #}

{# Which of the `long_columns` give such a table's `value`, and its interval's `number` or `time`. None for a wide one. #}
{% macro long_layout(table, given) %}
    {% if 'wide' not in table.config.meta or 'int001' in given %}{{ return(none) }}{% endif %}
    {% set names = var('long_columns') %}
    {% set value = names.value[table.config.meta.wide] | select('in', given) | first %}
    {% set number = names.number | select('in', given) | first %}
    {% set time = (names.start + names.end + names.either) | select('in', given) | first %}
    {% if value and number and 'operating_day' in given %}{{ return({'value': value, 'number': number}) }}{% endif %}
    {{ return({'value': value, 'time': time} if value and time else none) }}
{% endmacro %}


{# Its rows as a wide row for each day, with a `fault`. A day takes its latest `received_at`, unless it has
   an interval twice: then each time of receipt is a version. #}
{% macro gathered(table, relation, given, long) -%}
    {%- set record, tidy = ['operating_day'], ['operating_day'] -%}
    {%- for name, type in ercot_das.typed_columns(table).items() if name in given and name not in ('operating_day', 'received_at') -%}
        {%- do record.append(name) -%}
        {%- do tidy.append(
            ercot_das.tidied(ercot_das.trimmed(name), ercot_das.rules_of(table, name))
            if type == 'string' and ercot_das.is_text(given[name]) else name
        ) -%}
    {%- endfor -%}
    {%- set day = record | join(', ') -%}
    {%- set shared = record | reject('in', table.config.meta.key) | list -%}
    (
        with

        placed as (
            select distinct
                {% for name in record[1:] %}given.{{ name }}, {% endfor -%}
                {{ 'given.received_at' if 'received_at' in given else 'cast(null as date)' }} as received_at,
                given.{{ adapter.quote(long.value) }} as amount,
                {% if 'number' in long -%}
                    given.operating_day,
                    try_cast(given.{{ adapter.quote(long.number) }} as double) as place,
                    cast(null as string) as fault
                from {{ relation }}
                {%- else -%}
                    times.operating_day,
                    times.place,
                    times.fault
                from {{ relation }}
                left join ({{ ercot_das.places_of_times(table, relation, long.time, given[long.time]) }}) as times
                    on given.{{ adapter.quote(long.time) }} = times.moment
                {%- endif %}
        ),

        receipts as (
            select
                {% for name in record %}{{ tidy[loop.index0] }} as {{ name }}, {% endfor -%}
                received_at,
                count(*) as row_count,
                max(place) as last_place,
                min(fault) as fault,
                {%- for name in ercot_das.interval_columns() %}
                    max(case when place = {{ loop.index }} then amount end) as {{ name }}{{ ',' if not loop.last }}
                {%- endfor %}
            from placed
            group by {% for name in record %}placed.{{ name }}, {% endfor %}received_at
        ),

        versions as (
            select
                *,
                case when sum(row_count) over (partition by {{ day }}) > max(last_place) over (partition by {{ day }})
                    then received_at end as version
            from receipts
        )

        select
            {{ day }},
            {% if 'received_at' in given %}max(received_at) as received_at,{% endif %}
            {%- for name in ercot_das.interval_columns() %} max({{ name }}) as {{ name }},{% endfor %}
            coalesce(
                min(fault),
                case
                    when sum(row_count) > {{ ercot_das.day_length() | replace('operating_day', 'try_cast(operating_day as date)') }}
                        then 'the day has more rows than intervals: one is given twice, or does not exist'
                    {% if shared -%}
                        when count(*) over (partition by {{ record | reject('in', shared) | join(', ') }}, max(received_at)) > 1
                            then {{ ercot_das.text_literal("a day's rows must agree in " ~ shared | join(', ')) }}
                    {%- endif %}
                end
            ) as fault
        from versions
        group by {{ day }}, version
    )
{%- endmacro %}


{# Each `moment` of a column of timestamps, with its `operating_day` and its `place` in it, or else a `fault`. #}
{% macro places_of_times(table, relation, name, data_type) -%}
    {%- if not data_type.startswith('timestamp') -%}
        {%- do ercot_das.refuse_own_table(table, [name ~ ' is ' ~ data_type ~ ', and must be a timestamp']) -%}
    {%- endif -%}
    {%- set is_instant = ercot_das.has_zone(data_type) or name.endswith('_utc') -%}
    {%- set moments -%}
        (
            select moment, {{ ercot_das.to_utc('moment', data_type) if ercot_das.has_zone(data_type) else 'cast(moment as timestamp)' }} as clock
            from (select distinct {{ adapter.quote(name) }} as moment from {{ relation }}) as moments
        )
    {%- endset -%}
    {%- set is_end = ercot_das.marks_ends(table, name, moments, is_instant) -%}
    {%- set midnight = ercot_das.midnight_utc('operating_day') if is_instant else 'cast(operating_day as timestamp)' -%}
    select
        moment,
        operating_day,
        case
            when {{ 'true' if is_instant else 'day_length = 96 or quarter <= 8' }} then quarter
            {#- Where the clocks go forward, the interval that starts at 01:45 ends at 03:00. #}
            else quarter - 96 + day_length
        end as place,
        case
            when minute(clock) % 15 != 0 or second(clock) != 0 then '{{ name }} is not on a quarter of an hour'
            {% if not is_instant -%}
                when day_length = 92 and quarter between 9 and {{ 11 if is_end else 12 }}
                    then '{{ name }} is in the hour that the clocks skip'
                when day_length = 100 and quarter between 5 and 8
                    then '{{ name }} is in the hour that the clocks repeat, so it needs a time zone, or use interval_number'
            {%- endif %}
        end as fault
    from (
        select
            *,
            {{ ercot_das.quarter_hour('began') }} - {{ ercot_das.quarter_hour(midnight) }} + 1 as quarter,
            {{ ercot_das.day_length() }} as day_length
        from (
            select *, {{ ercot_das.central_day('began') if is_instant else 'cast(began as date)' }} as operating_day
            from (select *, clock - interval '{{ 15 if is_end else 0 }}' minute as began from {{ moments }} as moments) as starts
        ) as dated
    ) as counted
{%- endmacro %}


{# Whether the times are the ends of their intervals. Where the name does not say, whole days of starts begin at
   midnight and end at 23:45, and whole days of ends begin at 00:15 and end at midnight. #}
{% macro marks_ends(table, name, moments, is_instant) %}
    {% if name not in var('long_columns').either %}{{ return(name in var('long_columns').end) }}{% endif %}
    {% set midnight = ercot_das.midnight_utc(ercot_das.central_day('edge')) if is_instant else 'cast(cast(edge as date) as timestamp)' %}
    {% set edges %}
        select edge = {{ midnight }} as is_midnight
        from (
            select 1 as turn, min(clock) as edge from {{ moments }} as moments
            union all
            select 2 as turn, max(clock) as edge from {{ moments }} as moments
        ) as edges
        order by turn
    {% endset %}
    {% set first, last = run_query(edges).columns[0].values() %}
    {% if first is not none and first == last %}
        {% do ercot_das.refuse_own_table(table, [
            name ~ ' may mark the start or the end of each interval. Name it interval_start or interval_end'
        ]) %}
    {% endif %}
    {{ return(last) }}
{% endmacro %}
