{# The parts of a profile ID such as RESLOWR_COAST_IDR_WS_NOTOU, in order. #}
{% macro profile_parts() -%}
    {{ return(['profile_type', 'weather_zone', 'meter_type', 'weather_sensitivity', 'tou_schedule']) }}
{%- endmacro %}


{# One part of a profile ID, by its name. #}
{% macro profile_part(profile_id, part) -%}
    split_part({{ profile_id }}, '_', {{ ercot_das.profile_parts().index(part) + 1 }})
{%- endmacro %}


{# Protocols 11.4.2(3) and 11.4.4.1(2): read kWh / the class profile's kWh over the read period.
   By 11.4.2(4), each premise with no read takes the profile once, unscaled. #}
{% macro profile_scale(read, period, esi_id_count) -%}
    case
        when {{ read }}.method = 'default_profile' then {{ esi_id_count }}
        else {{ ercot_das.divide(read ~ '.kwh', period ~ '.profile_kwh') }}
    end
{%- endmacro %}


{# The kWh that a row of int_export_reductions takes off over some whole days. #}
{% macro reduction_over(reduction, day_count, interval_count) -%}
    {%- set inside_count = '4 * (' ~ reduction ~ '.window_stop_hour - ' ~ reduction ~ '.window_start_hour) * ' ~ day_count -%}
    (
        cast({{ reduction }}.inside_kwh as double) * {{ inside_count }}
        + cast({{ reduction }}.outside_kwh as double) * ({{ interval_count }} - {{ inside_count }})
    )
{%- endmacro %}


{# The kWh that a row of int_export_reductions takes off in one interval. #}
{% macro reduction_in(interval, reduction) -%}
    case
        when
            {{ interval }}.clock_interval > 4 * {{ reduction }}.window_start_hour
            and {{ interval }}.clock_interval <= 4 * {{ reduction }}.window_stop_hour
            then {{ reduction }}.inside_kwh
        else {{ reduction }}.outside_kwh
    end
{%- endmacro %}


{# The class profile's kWh over each period of some reads, and how many of its days that rests on. #}
{% macro profiles_over_periods(reads, load_profiles) -%}
    select
        periods.profile_type,
        periods.weather_zone,
        periods.start_date,
        periods.stop_date,
        {{ ercot_das.days_between('periods.start_date', 'periods.stop_date') }} as read_days,
        {{ ercot_das.intervals_between('periods.start_date', 'periods.stop_date') }} as read_intervals,
        count(profiles.operating_day) as profile_days,
        sum(profiles.day_kwh) as profile_kwh
    from (
        select distinct profile_type, weather_zone, start_date, stop_date
        from {{ reads }}
        where method != 'default_profile'
    ) as periods
    left join {{ load_profiles }} as profiles
        on
            periods.profile_type = profiles.profile_type
            and periods.weather_zone = profiles.weather_zone
            and {{ ercot_das.covers('periods', 'profiles.operating_day') }}
    group by periods.profile_type, periods.weather_zone, periods.start_date, periods.stop_date
{%- endmacro %}
