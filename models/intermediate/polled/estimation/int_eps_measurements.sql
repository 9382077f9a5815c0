-- Protocols 11.1.4(2), R28. The best value that was supplied for an interval: an approved edit, then the
-- primary, backup and check meters, then SCADA. Estimates are made from these, and never from each other.
-- One row per point, channel and interval that has any.

{{ best_measurements(
    ref('int_eps_readings'), ref('stg_eps_edits'), ref('stg_eps_scada'),
    ref('int_eps_meter_days'), ref('int_eps_calendar')
) }}
