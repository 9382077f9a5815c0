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


{# R39. Wide prices as a row for each interval and settlement point, for each `key`. The loader has ranked a day that
   has a type. A table that no loader has seen may give the energy-weighted price under the zone's name with _EW. #}
{% macro interval_prices(days, key) -%}
    {%- set plain_types = "('" ~ var('plain_price_types') | join("', '") ~ "')" -%}
    select
        {{ key }},
        prices.interval_number,
        chosen.priced_point as settlement_point,
        prices.price_usd_per_mwh,
        coalesce(prices.point_type in {{ plain_types }}, false)
        or instr(concat(' ', coalesce(prices.plain_intervals, ''), ' '), concat(' ', prices.interval_number, ' ')) > 0
            as is_plain_price
    from {{ ercot_das.by_interval(days, 'price_usd_per_mwh') }} as prices
    inner join (
        select {{ key }}, priced_point, min_by(settlement_point, preference) as settlement_point
        from (
            select
                {{ key }}, settlement_point, settlement_point as priced_point,
                case when point_type not in {{ plain_types }} then 1 else 3 end as preference
            from {{ days }}

            union all

            select
                {{ key }}, settlement_point, substr(settlement_point, 1, length(settlement_point) - 3) as priced_point,
                2 as preference
            from {{ days }}
            where regexp_extract(settlement_point, '{{ var("weighted_price_name") }}', 0) != ''
        ) as offered
        group by {{ key }}, priced_point
    ) as chosen using ({{ key }}, settlement_point)
{%- endmacro %}


{# R39. The part of a row's `energy_mwh` that bears the fee: all of it, unless its QSE's load is not positive. #}
{% macro charged_mwh(day='operating_day') -%}
    case when sum(energy_mwh) over (partition by {{ day }}, interval_number, qse) > 0 then energy_mwh else 0 end
{%- endmacro %}
