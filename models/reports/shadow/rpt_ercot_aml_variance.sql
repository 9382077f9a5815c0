-- Each interval in which our AML in a load zone is not what ERCOT posted, and its value at the interval's price.

select
    variances.run_id,
    run_type,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    variances.lse,
    variances.qse,
    settlement_point,
    variances.aml_mwh,
    variances.ercot_aml_mwh,
    variances.variance_mwh,
    prices.price_usd_per_mwh,
    {{ usd('variances.variance_mwh', 'prices.price_usd_per_mwh') }} as variance_usd,
    {{ names_of('variances', ['lse', 'qse']) }},
    {{ interval_key() }} as interval_key,
    deadlines.next_run_type,
    deadlines.next_run_day,
    deadlines.last_dispute_day,
    deadlines.next_run_day_source,
    deadlines.last_dispute_day_source,
    prices.is_plain_price
from {{ ref('int_aml_variances') }} as variances
inner join {{ reported('int_intervals') }} as intervals using (operating_day, interval_number)
left join {{ reported('stg_prices') }} as prices using (operating_day, interval_number, settlement_point)
left join {{ ref('int_statement_deadlines') }} as deadlines using (operating_day, run_type)
where abs(variances.variance_mwh) > {{ variance_tolerance() }}
