-- Each interval in which a segment of ours and ERCOT's differ, and its value at the interval's price.

select
    lses.run_id,
    run_type,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    {{ ercot_segment_key() }},
    case when variances.variance_stage is null then 'no_common_stage' else variances.kind end as kind,
    variances.first_stage,
    {% for stage in stages() -%}
        variances.{{ stage }}_mwh,
        variances.ercot_{{ stage }}_mwh,
    {% endfor -%}
    variances.variance_stage,
    variances.variance_mwh,
    prices.price_usd_per_mwh,
    {{ usd('variances.variance_mwh', 'prices.price_usd_per_mwh') }} as variance_usd,
    lses.ufe_source,
    {{ names_of('variances', ['lse', 'qse', 'tdsp']) }},
    {{ interval_key() }} as interval_key,
    deadlines.next_run_type,
    deadlines.next_run_day,
    deadlines.last_dispute_day,
    deadlines.next_run_day_source,
    deadlines.last_dispute_day_source,
    prices.is_plain_price
from {{ ref('int_segment_variances') }} as variances
inner join {{ ref('int_shadowed_lses') }} as lses using (operating_day, run_type, lse)
inner join {{ reported('int_intervals') }} as intervals using (operating_day, interval_number)
left join {{ reported('stg_prices') }} as prices using (operating_day, interval_number, settlement_point)
left join {{ ref('int_statement_deadlines') }} as deadlines using (operating_day, run_type)
