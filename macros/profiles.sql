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


{# R9. Whether an interval premise's exports are taken off its load. A BUSIDRRQ premise's settle as generation,
   to another QSE. #}
{% macro nets_exports(profile_id) -%}
    {{ ercot_das.profile_part(profile_id, 'profile_type') }} != 'BUSIDRRQ'
{%- endmacro %}


{# Protocols 11.4.4.2 and 11.4.4.3, R6. The rows of `exports` whose `profile_type` has a rule, each with the kWh that its
   `kwh_gen` takes off an interval inside the daily window, and off one outside it. #}
{% macro export_reductions(exports) -%}
    select
        *,
        case technology when 'PV' then 11 when 'WD' then 8 else 0 end as window_start_hour,
        case technology when 'PV' then 15 when 'WD' then 20 else 0 end as window_stop_hour,
        case technology
            when 'PV' then kwh_gen / (read_days * 16)
            when 'WD' then kwh_gen * 0.65 / (read_days * 48)
            else 0
        end as inside_kwh,
        case technology
            when 'WD' then kwh_gen * 0.35 / (read_days * 48 + dst_adjust)
            when 'DG' then kwh_gen / read_intervals
            else 0
        end as outside_kwh
    from (
        select *, right(profile_type, 2) as technology, read_intervals - 96 * read_days as dst_adjust
        from {{ exports }}
        where kwh_gen is not null
    ) as exporters
    where technology in ('PV', 'WD', 'DG')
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
{% macro profiles_over_periods(reads, load_profiles, profile=['profile_type', 'weather_zone']) -%}
    select
        periods.{{ profile | join(', periods.') }},
        periods.start_date,
        periods.stop_date,
        {{ ercot_das.days_between('periods.start_date', 'periods.stop_date') }} as read_days,
        {{ ercot_das.intervals_between('periods.start_date', 'periods.stop_date') }} as read_intervals,
        count(profiles.operating_day) as profile_days,
        sum(profiles.day_kwh) as profile_kwh
    from (
        select distinct {{ profile | join(', ') }}, start_date, stop_date
        from {{ reads }}
        where method != 'default_profile'
    ) as periods
    left join {{ load_profiles }} as profiles
        on
            {% for column in profile %}periods.{{ column }} = profiles.{{ column }} and {% endfor %}
            {{ ercot_das.covers('periods', 'profiles.operating_day') }}
    group by periods.{{ profile | join(', periods.') }}, periods.start_date, periods.stop_date
{%- endmacro %}
