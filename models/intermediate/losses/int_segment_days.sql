-- What each segment holds over its day, before losses. The audits compare it with the meters.
-- One row per segment.

{{ config(materialized='quick_view') }}

select
    segment_id,
    1000 * sum(load_mwh) as kwh
from {{ ref('int_segment_losses') }}
group by segment_id
