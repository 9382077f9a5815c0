-- R42. A listed premise that no service period has is probably mistyped. It adds nothing to its customer's cost.

{{ config(severity='warn') }}

select distinct concat('customers gives ', esi_id, ' to ', customer, ', but service_history lacks it') as problem
from {{ ref('dim_customer_premises') }}
where not is_known
