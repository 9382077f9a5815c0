{# Energy is stored and summed as decimals, which is exact in any order. A product or a quotient is
   worked out in floating point, one row at a time, and rounded at once. #}

{# Energy as it is stored: MWh, to a thousandth of a watt-hour. #}
{% macro mwh(amount) -%}
    cast({{ amount }} as decimal(18, 9))
{%- endmacro %}


{# kWh as MWh, without leaving decimals. #}
{% macro kwh_to_mwh(kwh) -%}
    {{ ercot_das.mwh('(' ~ kwh ~ ') * 0.001') }}
{%- endmacro %}


{# A float made fit for summing: sums of floats vary with the order of the rows. #}
{% macro summable(amount) -%}
    cast({{ amount }} as decimal(38, 15))
{%- endmacro %}


{# A loss factor or a share, to twelve decimals. #}
{% macro fraction(amount) -%}
    round(cast({{ amount }} as double), 12)
{%- endmacro %}


{# Null where the divisor is 0, in place of infinity or an error. #}
{% macro divide(dividend, divisor) -%}
    (cast({{ dividend }} as double) / nullif(cast({{ divisor }} as double), 0))
{%- endmacro %}


{# Max(0, amount). Unlike greatest(), it keeps a missing amount missing. #}
{% macro positive(amount) -%}
    case when {{ amount }} < 0 then 0 else {{ amount }} end
{%- endmacro %}


{# part / whole, or 0 where there is nothing to share by. #}
{% macro share(part, whole) -%}
    case when {{ whole }} <= 0 then 0 else {{ ercot_das.divide(part, whole) }} end
{%- endmacro %}


{# The part's share of an amount of energy. #}
{% macro pro_rata(amount_mwh, part, whole) -%}
    {{ ercot_das.mwh('cast(' ~ amount_mwh ~ ' as double) * ' ~ ercot_das.share(part, whole)) }}
{%- endmacro %}


{# The most by which this many amounts, each rounded to nine decimals, can miss their total. #}
{% macro rounding_allowance(row_count) -%}
    (({{ row_count }}) * 0.000000001)
{%- endmacro %}


{# To nine decimals, and null where the whole is 0. #}
{% macro percent(part, whole) -%}
    round(100 * {{ ercot_das.divide(part, whole) }}, 9)
{%- endmacro %}


{# The sum over a long period, which may pass the billion MWh that `mwh` holds. #}
{% macro annual_mwh(amount) -%}
    cast(sum({{ amount }}) as decimal(28, 9))
{%- endmacro %}


{# A sum of energy that is null if any of the amounts is. #}
{% macro whole_mwh(amount) -%}
    case when count({{ amount }}) = count(*) then {{ ercot_das.mwh('sum(' ~ amount ~ ')') }} end
{%- endmacro %}


{# Dollars and cents. It is null if any of the amounts is, so that a missing price never counts as 0. #}
{% macro total_usd(amount, decimals=2) -%}
    case when count({{ amount }}) = count(*) then cast(sum({{ amount }}) as decimal(18, {{ decimals }})) end
{%- endmacro %}
