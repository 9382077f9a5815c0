-- The listed premises' service history, as each run had it.
-- One row per run, ESI ID and period.

{{ service_history_as_run(ref('int_customer_days')) }}
