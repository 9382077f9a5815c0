-- What each day's latest run reported without stopping, counted.
-- One row per day and kind.

{{ config(materialized='table_in_a_workspace') }}

select
    run_id,
    operating_day,
    kind,
    count(*) as exception_count,
    min(concat_ws(': ', subject, detail)) as example
from {{ latest('rpt_exceptions') }}
group by run_id, operating_day, kind
