-- What the rulings report about premises and their meter data. None of it stops a run.
-- One row per day, kind and ESI ID, or per losing period where periods overlap.

select
    operating_day,
    'service_overlap' as kind,
    esi_id as subject,
    concat('The service period from ', start_date, ' overlaps another, which was used instead') as detail
from {{ ref('int_service_overlaps') }}

union all

select
    operating_day,
    'read_overlap' as kind,
    esi_id as subject,
    concat('The read from ', start_date, ' overlaps another, which takes precedence') as detail
from {{ ref('int_read_overlaps') }}

union all

select
    operating_day,
    'noie_loss_code' as kind,
    esi_id as subject,
    concat('A NOIE point has loss code ', loss_code, ', not T, so it bears distribution losses and UFE') as detail
from {{ ref('int_active_premises') }}
where load_type = 'noie' and loss_code != 'T'

union all

select
    operating_day,
    'negative_interval' as kind,
    esi_id as subject,
    concat('The ', channel, ' channel falls to ', lowest_kwh, ' kWh in an interval; the value was kept') as detail
from {{ ref('stg_interval_usage') }}
where lowest_kwh < 0

union all

select
    operating_day,
    'exports_not_netted' as kind,
    esi_id as subject,
    concat(
        'A BUSIDRRQ premise exported ', exports.day_kwh, ' kWh, which settle as generation and were not subtracted'
    ) as detail
from {{ ref('int_premise_days') }} as premises
inner join {{ ref('int_premise_groups') }} as premise_groups using (operating_day, group_id)
inner join {{ ref('stg_interval_usage') }} as exports using (operating_day, esi_id)
where premises.has_interval_meter and not premise_groups.nets_exports and exports.channel = 'generation'

union all

select
    operating_day,
    'negative_read' as kind,
    esi_id as subject,
    concat('The read from ', start_date, ' is ', kwh, ' kWh; the value was kept') as detail
from {{ ref('int_profiled_premises') }}
where kwh < 0
