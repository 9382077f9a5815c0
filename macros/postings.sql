{# A group of segments at the four stages, with its UFE. #}
{% macro sum_stages() -%}
    {%- for stage in ['load_mwh', 'ndlal_mwh', 'nlal_mwh', 'ufe_mwh', 'aml_mwh'] -%}
        {{ ercot_das.mwh('sum(' ~ stage ~ ')') }} as {{ stage }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# The UFE of a group of the market's intervals, against their load. #}
{% macro summarize_ufe() -%}
    count(*) as interval_count,
    {{ ercot_das.annual_mwh('ufe_mwh') }} as ufe_mwh,
    {{ ercot_das.annual_mwh('abs(ufe_mwh)') }} as absolute_ufe_mwh,
    {{ ercot_das.annual_mwh('aml_mwh') }} as market_aml_mwh,
    {{ ercot_das.percent('sum(ufe_mwh)', 'sum(aml_mwh)') }} as percent_of_load
{%- endmacro %}
