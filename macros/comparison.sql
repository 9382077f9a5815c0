{# A stored table of one side of a comparison: `our` or `ercot`. With nothing to compare, neither side has rows. #}
{% macro of_side(side, table) -%}
    (
        select * from {% if side == 'ercot' %}{{ source('compared', table) }}
            {%- elif table == 'files' %}{{ source('ledger', table) }}
            {%- else %}{{ ercot_das.input_table(table) }}{% endif %}
        where {{ 'true' if var('ercot_workspace') else 'false' }}
    )
{%- endmacro %}


{# Whether both sides have loaded this table. If one never has, each of the other's records would be a difference. #}
{% macro both_hold(table) -%}
    {%- for side in ['our', 'ercot'] -%}
        (select count(*) from {{ ercot_das.of_side(side, 'files') }} as files where table_name = '{{ table }}' and rows_loaded > 0) > 0
        {{- ' and ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# The codes of a premise's registration that are compared. #}
{% macro compared_codes() -%}
    {{ return(['lse', 'tdsp', 'settlement_point', 'ufe_zone', 'profile_id', 'loss_code']) }}
{%- endmacro %}


{# A period in words, with its last day in place of its stop date. #}
{% macro period_in_words(period) -%}
    concat('from ', {{ period }}.start_date, coalesce(' through ' || cast({{ period }}.stop_date - 1 as string), ''))
{%- endmacro %}


{# Whether a difference in meter data counts: both sides must have the premise active on some day of it. A record that one
   side lacks counts only for a type of meter that settles on such records (R3). #}
{% macro is_settled_on(difference, stretch, meter_type) -%}
    {{ difference }}.esi_id = {{ stretch }}.esi_id
    and {{ stretch }}.active_side = 'both'
    and {{ stretch }}.start_date <= {{ difference }}.last_day and {{ difference }}.first_day < {{ stretch }}.stop_date
    and (
        {{ difference }}.our_value || {{ difference }}.ercot_value is not null
        or '{{ meter_type }}' in ({{ stretch }}.our_meter_type, {{ stretch }}.ercot_meter_type)
    )
{%- endmacro %}


{# Which side lacks the record, in words. Null if neither does. #}
{% macro what_is_missing(record) -%}
    case
        when our_value is null then 'We have no such {{ record }}'
        when ercot_value is null then 'ERCOT has no such {{ record }}'
    end
{%- endmacro %}


{# The first interval in which two wide rows differ, and both values, in words. #}
{% macro first_differing_interval(ours, theirs) -%}
    case
        {%- for name in ercot_das.interval_columns() %}
            when {{ ours }}.{{ name }} != {{ theirs }}.{{ name }}
                then concat('Interval {{ loop.index }} has ', {{ ours }}.{{ name }}, ' kWh against ', {{ theirs }}.{{ name }})
        {%- endfor %}
    end
{%- endmacro %}
