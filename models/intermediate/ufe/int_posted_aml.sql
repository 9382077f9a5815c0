-- R25. The whole market's AML as ERCOT posted it: the denominator of a participant's shares.
-- One row per interval.

{{ config(materialized='quick_view') }}

select
    operating_day,
    interval_number,
    sum(total_mwh) as aml_mwh
from {{ ref('stg_market_totals') }}
where determinant = 'aml'
group by operating_day, interval_number
