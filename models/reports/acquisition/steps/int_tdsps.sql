-- The TDSPs that service history names.
-- One row per TDSP.

select distinct tdsp from {{ ref('int_service_spans') }}
