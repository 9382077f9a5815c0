{# R43. One of the watch list's vars, as a number. #}
{% macro threshold(name) -%}
    {%- set value = var(name) | string -%}
    {%- set pattern, words = ('[1-9][0-9]{0,2}', 'from 1 to 999 whole days') if name.endswith('days')
        else ('[0-9]{1,9}([.][0-9]{1,4})?', 'a number, such as 5 or 2.5') -%}
    {%- if not modules.re.fullmatch(pattern, value) -%}
        {{ exceptions.raise_compiler_error(name ~ ' is ' ~ value ~ '. It must be ' ~ words) }}
    {%- endif -%}
    {{ value }}
{%- endmacro %}


{# R43. Whether a day of this load is `zero_usage`. #}
{% macro is_zero_usage(kwh, usual_kwh) -%}
    ({{ kwh }} = 0 and {{ usual_kwh }} >= {{ ercot_das.threshold('watch_zero_usual_kwh') }})
{%- endmacro %}


{# R43. Whether it is a `spike`. #}
{% macro is_spike(kwh, usual_kwh) -%}
    (
        {{ kwh }} >= {{ ercot_das.threshold('watch_spike_times') }} * cast({{ usual_kwh }} as decimal(24, 5))
        and {{ kwh }} >= {{ usual_kwh }} + {{ ercot_das.threshold('watch_spike_above_kwh') }}
    )
{%- endmacro %}
