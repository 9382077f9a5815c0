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
