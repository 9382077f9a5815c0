-- R24. In market scope, the Load Ratio Shares add up to 1 wherever some LSE has load.

select concat('In ', {{ interval_name() }}, ', the Load Ratio Shares add up to ', sum(load_ratio_share)) as problem
from {{ ref('draft_fct_lse_intervals') }}
where '{{ setting("scope") }}' = 'market'
group by operating_day, interval_number
having max(aml_mwh) > 0 and abs(sum(load_ratio_share) - 1) > {{ rounding_allowance('count(*)') }}
