-- Protocols 11.2.2(3)(b). The interval usage of any day that another TDSP than the premise's sent.
-- One row per record.

select record_id from (
    {{ wrong_senders(received(source('inputs', 'interval_usage')), 'operating_day', reported('stg_service_history')) }}
) as wrong
