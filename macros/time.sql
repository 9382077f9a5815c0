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


{# R14. The position of a place on the clock in a day of this length: the inverse of int_clock_intervals. In autumn it
   is the first pass of the hour, and in spring the hour before the gap. #}
{% macro position_in_day(clock_interval, interval_count) -%}
    case when {{ clock_interval }} <= 8 then {{ clock_interval }} else {{ clock_interval }} - 96 + {{ interval_count }} end
{%- endmacro %}


{# The quarter-hours from 1970 to a UTC time: an interval's number on a line that runs through midnight. #}
{% macro quarter_hour(time_utc) -%}
    (
        96 * {{ ercot_das.days_between("date '1970-01-01'", 'cast(' ~ time_utc ~ ' as date)') }}
        + cast(4 * hour({{ time_utc }}) + floor(minute({{ time_utc }}) / 15) as int)
    )
{%- endmacro %}


{# One column for a day and an interval: 20241103009 is the ninth interval of 3 November 2024. #}
{% macro interval_key() -%}
    cast(10000 * year(operating_day) + 100 * month(operating_day) + day(operating_day) as bigint) * 1000 + interval_number
{%- endmacro %}
