-- R2. The service periods that lose to an overlapping one: the one received last wins, then the later start.
-- One row per day and losing period.

{{ outranked_periods(ref('stg_service_history'), ref('int_days')) }}
