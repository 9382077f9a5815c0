-- Protocols 13.2.3. The line through an area's on-peak and off-peak base cases:
--     MSC = (MONLF - MOFFLF) / (MONL - MOFFL)
--     MIC = (MOFFLF * MONL - MONLF * MOFFL) / (MONL - MOFFL)
-- R18: loads become MWh an interval, and percentages become fractions.
-- One row per area and period.

{{ config(materialized='quick_view') }}

with base_cases as (
    select
        *,
        on_peak_mw / 4 as monl,
        off_peak_mw / 4 as moffl,
        on_peak_loss_pct / 100 as monlf,
        off_peak_loss_pct / 100 as mofflf
    from {{ ref('int_base_cases') }}
)

select
    area,
    start_date,
    stop_date,
    received_at,
    {{ divide('monlf - mofflf', 'monl - moffl') }} as slope,
    {{ divide('mofflf * monl - monlf * moffl', 'monl - moffl') }} as intercept
from base_cases
