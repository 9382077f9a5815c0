{# R39. The stage at which a run's load is priced. A `losses_only` run has no AML. #}
{% macro cost_basis(run) -%}
    case when {{ run }}.scope = 'losses_only' then 'nlal' else 'aml' end
{%- endmacro %}


{# R39. The load at that stage. #}
{% macro priced_mwh(run, load) -%}
    case when {{ ercot_das.cost_basis(run) }} = 'nlal' then {{ load }}.nlal_mwh else {{ load }}.aml_mwh end
{%- endmacro %}


{# Null where there is no price. #}
{% macro usd(amount_mwh, price_usd_per_mwh) -%}
    cast(cast({{ amount_mwh }} as double) * cast({{ price_usd_per_mwh }} as double) as decimal(18, 6))
{%- endmacro %}


{# R39. Of a day's rows, those that are priced at a load zone's plain price. #}
{% macro plain_price_intervals() -%}
    cast(count(case when is_plain_price then 1 end) as int) as plain_price_intervals
{%- endmacro %}
