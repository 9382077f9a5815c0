-- R39. What each day's load cost. Losses take the cent that rounding may leave, so that the parts add up.
-- One row per day, LSE, QSE and settlement point.

with days as (
    select
        run_id,
        operating_day,
        lse,
        qse,
        settlement_point,
        basis,
        {% for part in ['energy', 'load', 'loss', 'ufe'] -%}
            {{ mwh('sum(' ~ part ~ '_mwh)') }} as {{ part }}_mwh,
        {% endfor -%}
        {{ total_usd('energy_usd') }} as energy_usd,
        {{ total_usd('load_usd') }} as load_usd,
        {{ total_usd('ufe_usd') }} as ufe_usd,
        {{ total_usd('admin_fee_usd') }} as admin_fee_usd,
        {{ plain_price_intervals() }}
    from {{ ref('fct_load_cost_intervals') }}
    group by run_id, operating_day, lse, qse, settlement_point, basis
)

select
    run_id,
    operating_day,
    lse,
    qse,
    settlement_point,
    basis,
    energy_mwh,
    load_mwh,
    loss_mwh,
    ufe_mwh,
    energy_usd,
    load_usd,
    cast(energy_usd - load_usd - coalesce(ufe_usd, 0) as decimal(18, 2)) as loss_usd,
    ufe_usd,
    admin_fee_usd,
    cast(energy_usd + admin_fee_usd as decimal(18, 2)) as total_usd,
    {{ names_of('days', ['lse', 'qse']) }},
    plain_price_intervals
from days
