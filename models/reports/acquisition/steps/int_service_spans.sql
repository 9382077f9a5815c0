-- R2. Each premise's registration over time, with no overlaps, so that any day finds at most one row.
-- One row per ESI ID and span.

{{ spans_of(reported('stg_service_history'), ['esi_id'], ['status', 'lse', 'tdsp', 'mre', 'profile_id']) }}
