-- The LSEs that ERCOT gave segments for, on any day, whether or not it is reported.
-- One row per LSE.

select distinct lse
from {{ as_of(source('inputs', 'ercot_segments'), key=['operating_day', 'run_type', 'stage', ercot_segment_key()]) }}
