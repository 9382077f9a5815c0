-- What moved from one run of a day to the next, and its value at each interval's price.

{{ config(materialized='table_in_a_workspace') }}

{% set parts = ['load', 'distribution_loss', 'transmission_loss', 'ufe'] %}

with by_day as (
    select
        changes.run_id,
        operating_day,
        changes.lse,
        settlement_point,
        changes.ufe_zone,
        {% for part in parts -%}
            {{ mwh('sum(changes.' ~ part ~ '_change_mwh)') }} as {{ part }}_change_mwh,
            {{ total_usd(usd('changes.' ~ part ~ '_change_mwh', 'prices.price_usd_per_mwh')) }}
                as {{ part }}_change_usd,
        {% endfor -%}
        {{ mwh('sum(changes.previous_aml_mwh)') }} as previous_aml_mwh,
        {{ mwh('sum(changes.aml_mwh)') }} as aml_mwh
    from {{ ref('int_run_changes') }} as changes
    left join {{ reported('stg_prices') }} as prices -- noqa: AL05
        using (operating_day, interval_number, settlement_point)
    group by changes.run_id, operating_day, changes.lse, settlement_point, changes.ufe_zone
)

select
    run_id,
    runs.run_type,
    runs.previous_run_id,
    runs.previous_run_type,
    operating_day,
    by_day.lse,
    by_day.settlement_point,
    by_day.ufe_zone,
    by_day.previous_aml_mwh,
    by_day.aml_mwh,
    {% for part in parts -%}
        by_day.{{ part }}_change_mwh,
        by_day.{{ part }}_change_usd,
    {% endfor -%}
    {{ mwh('by_day.aml_mwh - by_day.previous_aml_mwh') }} as aml_change_mwh,
    cast(
        {{ parts | join('_change_usd + ') }}_change_usd as decimal(18, 2)
    ) as aml_change_usd,
    {{ names_of('by_day', ['lse']) }}
from by_day
inner join {{ ref('int_run_days') }} as runs using (run_id, operating_day)
