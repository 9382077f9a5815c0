{# R24 and R25: Max(0, AML) over the market's total. That is the sum over the rows `within` the same
   period, or for a participant, which sees only its own rows, the total that ERCOT posted. #}
{% macro load_ratio_share(aml_mwh, posted_aml_mwh, within) -%}
    {%- set own = ercot_das.positive(aml_mwh) -%}
    {%- set total = posted_aml_mwh if ercot_das.setting('scope') == 'participant'
        else 'sum(' ~ own ~ ') over (partition by ' ~ within ~ ')' -%}
    {{ ercot_das.fraction(ercot_das.share(own, total)) }}
{%- endmacro %}
