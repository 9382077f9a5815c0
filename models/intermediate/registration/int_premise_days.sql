-- Each active premise with its group and the day's interval records, where they arrived.
-- R3: the records of a non-interval premise are ignored. R9: so are a BUSIDRRQ premise's exports.
-- One row per day and ESI ID.

with

premises as (
    select
        operating_day,
        premises.esi_id,
        premise_groups.group_id,
        premise_groups.meter_type = 'IDR' as has_interval_meter,
        premise_groups.meter_type = 'IDR' and premise_groups.nets_exports as nets_exports
    from {{ ref('int_active_premises') }} as premises
    inner join {{ ref('int_premise_groups') }} as premise_groups
        using (operating_day, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp, load_type)
),

loads as (
    select * from {{ ref('stg_interval_usage') }}
    where channel = 'load'
),

exports as (
    select * from {{ ref('stg_interval_usage') }}
    where channel = 'generation'
)

select
    operating_day,
    esi_id,
    premises.group_id,
    premises.has_interval_meter,
    case when premises.has_interval_meter then loads.record_id end as load_record_id,
    case when premises.has_interval_meter then loads.day_kwh end as load_kwh,
    case when premises.nets_exports then exports.record_id end as export_record_id,
    case when premises.nets_exports then exports.day_kwh end as export_kwh
from premises
left join loads using (operating_day, esi_id)
left join exports using (operating_day, esi_id)
