-- Every version of the interval load of the premises that have withdrawn some. Only there does it matter which stands.
-- One row per record.

select * from {{ sent_loads(ref('int_meter_records')) }} as versions
where esi_id in (
    select withdrawals.esi_id from {{ sent_loads(ref('int_meter_records')) }} as withdrawals
    where withdrawals.is_deleted
)
