-- R2. The reads that lose to an overlapping one.
-- One row per day and losing read.

{{ outranked_periods(ref('stg_meter_reads'), ref('int_days')) }}
