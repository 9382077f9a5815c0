{# Protocols 11.4.6.2(1), R20. The UFE category of a load. #}
{% macro ufe_category(loss_code, load_type, meter_type) -%}
    case
        when {{ loss_code }} = 'T' and {{ load_type }} in ('noie', 'blt_export') then 'TNOIE'
        when {{ loss_code }} = 'T' then 'TR'
        when {{ meter_type }} = 'IDR' then 'IDR'
        else 'PR'
    end
{%- endmacro %}
