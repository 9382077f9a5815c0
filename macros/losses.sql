{# Protocols 11.4.5(2) and (3): Max(0, L) / (1 - loss factor). R19 says what becomes of a negative L. #}
{% macro gross_up(load_mwh, loss_factor) -%}
    case
        when {{ load_mwh }} >= 0 then {{ ercot_das.mwh(ercot_das.divide(load_mwh, '1 - ' ~ loss_factor)) }}
        when {{ load_mwh }} < 0 then {{ load_mwh if ercot_das.setting('negative_load') == 'keep' else 0 }}
    end
{%- endmacro %}


{# Protocols 13.2.3. Each area's line on each of the days, as int_tlf_lines describes it. #}
{% macro tlf_lines(base_cases, days) -%}
    with base_cases as (
        select
            operating_day,
            area,
            on_peak_mw / 4 as monl,
            off_peak_mw / 4 as moffl,
            on_peak_loss_pct / 100 as monlf,
            off_peak_loss_pct / 100 as mofflf
        from {{ ercot_das.in_effect(base_cases, ['area'], days) }}
    )

    select
        operating_day,
        area,
        {{ ercot_das.divide('monlf - mofflf', 'monl - moffl') }} as slope,
        {{ ercot_das.divide('mofflf * monl - monlf * moffl', 'monl - moffl') }} as intercept
    from base_cases
{%- endmacro %}


{# Protocols 13.2.3: TLF = MSC * SIEL + MIC, on a row of int_tlf_lines. #}
{% macro tlf_at(line, load_mwh) -%}
    {{ ercot_das.fraction(line ~ '.slope * cast(' ~ load_mwh ~ ' as double) + ' ~ line ~ '.intercept') }}
{%- endmacro %}
