-- Protocols 11.1.2(1). The master file's entry for each meter, on every day that bears on the run.
-- One row per day and meter.

select * from {{ in_effect(ref('stg_eps_meters'), ['meter_id'], ref('int_eps_calendar')) }}
