{# A group of segments at the four stages, with its UFE. #}
{% macro sum_stages() -%}
    {%- for stage in ['load_mwh', 'ndlal_mwh', 'nlal_mwh', 'ufe_mwh', 'aml_mwh'] -%}
        {{ ercot_das.mwh('sum(' ~ stage ~ ')') }} as {{ stage }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}
