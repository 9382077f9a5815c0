{# The four stages of a load, in order. Each is a column with `_mwh` added. #}
{% macro stages() %}
    {{ return(['load', 'ndlal', 'nlal', 'aml']) }}
{% endmacro %}


{# The columns by which ERCOT's extracts tell a day's segments apart. #}
{% macro ercot_segment_key() -%}
    qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp
{%- endmacro %}


{# R16. The columns by which a run tells a day's segments apart. #}
{% macro segment_columns() -%}
    {{ ercot_das.ercot_segment_key() }}, load_type, method
{%- endmacro %}


{# One column for those nine. It is made of them alone, so it is the same in every report, workspace and engine. #}
{% macro segment_key() -%}
    substr(md5(concat_ws(chr(31), {{ ercot_das.segment_columns() }})), 1, 16)
{%- endmacro %}
