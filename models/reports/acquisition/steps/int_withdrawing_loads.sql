-- Every version of the interval load of the premises that have withdrawn some. Only there does it matter which stands.
-- One row per record.

select * from {{ ref('int_sent_loads') }} as versions
where versions.esi_id in (
    select withdrawals.esi_id from {{ ref('int_sent_loads') }} as withdrawals
    where withdrawals.is_deleted
)
