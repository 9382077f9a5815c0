-- The LSEs that ERCOT gave segments for, on any reported day.
-- One row per LSE.

select distinct lse from {{ ref('stg_ercot_segments') }}
