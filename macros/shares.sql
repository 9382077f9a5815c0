{# R24 and R25: Max(0, AML) over the market's total. #}
{% macro load_ratio_share(aml_mwh, posted_aml_mwh, within) -%}
    {%- set total = ercot_das.market_aml(aml_mwh, posted_aml_mwh, within) -%}
    {{ ercot_das.fraction(ercot_das.share(ercot_das.positive(aml_mwh), total)) }}
{%- endmacro %}


{# The sum of positive AML over the rows `within` the same period, or for a participant, which sees
   only its own rows, the total that ERCOT posted. #}
{% macro market_aml(aml_mwh, posted_aml_mwh, within) -%}
    {{ posted_aml_mwh if ercot_das.setting('scope') == 'participant'
        else 'sum(' ~ ercot_das.positive(aml_mwh) ~ ') over (partition by ' ~ within ~ ')' }}
{%- endmacro %}
