{# R43. One of the watch list's vars, as a number. #}
{% macro threshold(name) -%}
    {%- set value = var('watch_' ~ name) | string -%}
    {%- if not modules.re.fullmatch('[0-9]{1,9}([.][0-9]{1,4})?' if not name.endswith('days') else '[1-9][0-9]{0,2}', value) -%}
        {{ exceptions.raise_compiler_error(
            'watch_' ~ name ~ ' is ' ~ value ~ '. It must be ' ~ ('1 to 999 whole days' if name.endswith('days') else 'a number, such as 5 or 2.5')
        ) }}
    {%- endif -%}
    {{ value }}
{%- endmacro %}


{# R43. Whether a day of this load is `zero_usage`. #}
{% macro is_zero_usage(kwh, usual_kwh) -%}
    ({{ kwh }} = 0 and {{ usual_kwh }} >= {{ ercot_das.threshold('zero_usual_kwh') }})
{%- endmacro %}


{# R43. Whether it is a `spike`. #}
{% macro is_spike(kwh, usual_kwh) -%}
    (
        {{ kwh }} >= {{ ercot_das.threshold('spike_times') }} * cast({{ usual_kwh }} as decimal(24, 5))
        and {{ kwh }} >= {{ usual_kwh }} + {{ ercot_das.threshold('spike_above_kwh') }}
    )
{%- endmacro %}
