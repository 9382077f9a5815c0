-- R42. The list of customers as it stands, with no overlaps.
-- One row per ESI ID and span.

{{ config(materialized='table_in_a_workspace') }}

with

listed as (
    select * from {{ reported('stg_customers') }}
),

known as (
    select distinct esi_id from {{ reported('stg_service_history') }}
    semi join listed using (esi_id)
)

select
    listed.esi_id,
    listed.start_date,
    listed.stop_date,
    listed.customer,
    known.esi_id is not null as is_known
from listed
left join known on listed.esi_id = known.esi_id
