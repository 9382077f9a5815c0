-- Protocols 13.2.3. The line through an area's on-peak and off-peak base cases:
--     MSC = (MONLF - MOFFLF) / (MONL - MOFFL)
--     MIC = (MOFFLF * MONL - MONLF * MOFFL) / (MONL - MOFFL)
-- R18: loads become MWh an interval, and percentages become fractions.
-- One row per area and day.

with base_cases as (
    select
        operating_day,
        area,
        on_peak_mw / 4 as monl,
        off_peak_mw / 4 as moffl,
        on_peak_loss_pct / 100 as monlf,
        off_peak_loss_pct / 100 as mofflf
    from {{ in_effect(ref('int_base_cases'), ['area'], ref('int_days')) }}
)

select
    operating_day,
    area,
    {{ divide('monlf - mofflf', 'monl - moffl') }} as slope,
    {{ divide('mofflf * monl - monlf * moffl', 'monl - moffl') }} as intercept
from base_cases
