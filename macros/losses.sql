{# Protocols 13.2.3: TLF = MSC * SIEL + MIC, on a row of int_tlf_lines. #}
{% macro tlf_at(line, load_mwh) -%}
    {{ ercot_das.fraction(line ~ '.slope * cast(' ~ load_mwh ~ ' as double) + ' ~ line ~ '.intercept') }}
{%- endmacro %}
