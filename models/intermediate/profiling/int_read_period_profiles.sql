-- The class profile's kWh over each read period in use: CP KWH in Protocols 11.4.2(3) and 11.4.4.1(2).
-- One row per profile and period.

{{ profiles_over_periods(ref('int_read_groups'), ref('stg_load_profiles')) }}
