{# 96 a day, less 4 for each spring change of the clocks and plus 4 for each autumn one. #}
{% macro intervals_between(start_date, stop_date) -%}
    (
        96 * {{ ercot_das.days_between(start_date, stop_date) }}
        + 4 * cast(hour({{ ercot_das.midnight_utc(stop_date) }}) - hour({{ ercot_das.midnight_utc(start_date) }}) as int)
    )
{%- endmacro %}


{# Monday is 1 and Sunday is 7. 1 January 1900 was a Monday. #}
{% macro weekday_number(day) -%}
    ({{ ercot_das.days_between("date '1900-01-01'", day) }} % 7 + 1)
{%- endmacro %}


{# R14. Clocks change at 02:00, after the eighth interval. These two convert between an interval's
   position in its day and its place, 1 to 96, on the clock. Both autumn passes of 01:00-02:00 have
   the same places; a place leads back to the first pass, or in spring to the hour before the gap. #}
{% macro clock_interval(position, interval_count) -%}
    case when {{ position }} <= 8 then {{ position }} else {{ position }} + 96 - {{ interval_count }} end
{%- endmacro %}

{% macro position_in_day(clock_interval, interval_count) -%}
    case when {{ clock_interval }} <= 8 then {{ clock_interval }} else {{ clock_interval }} - 96 + {{ interval_count }} end
{%- endmacro %}
