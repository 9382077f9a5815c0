-- Each resource's output and wholesale storage load on the run's days.
-- One row per resource, flow and interval.

{{ config(materialized='view') }}

select * from {{ ref('stg_generation') }}
where {{ in_run() }}
