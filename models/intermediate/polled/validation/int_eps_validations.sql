-- Protocols 11.1.2 to 11.1.4. The tests that ERCOT-polled meters failed, of intervals and of retrievals.
-- One row per failure.

{{ config(materialized='quick_view') }}

select * from {{ ref('int_eps_interval_validations') }}
union all
select * from {{ ref('int_eps_retrieval_validations') }}
