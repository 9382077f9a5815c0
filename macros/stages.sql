{# The four stages of a load, in order. Each is a column with `_mwh` added. #}
{% macro stages() %}
    {{ return(['load', 'ndlal', 'nlal', 'aml']) }}
{% endmacro %}


{# The columns by which ERCOT's extracts tell a day's segments apart. #}
{% macro ercot_segment_key() -%}
    qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp
{%- endmacro %}
