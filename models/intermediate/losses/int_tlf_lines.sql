-- Protocols 13.2.3. The line through an area's on-peak and off-peak base cases:
--     MSC = (MONLF - MOFFLF) / (MONL - MOFFL)
--     MIC = (MOFFLF * MONL - MONLF * MOFFL) / (MONL - MOFFL)
-- R18: loads become MWh an interval, and percentages become fractions.
-- One row per area and day.

{{ tlf_lines(ref('int_base_cases'), ref('int_days')) }}
