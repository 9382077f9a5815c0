-- The compared days on which either side has a premise active, cut wherever a span of either starts or stops.
-- One row per ESI ID and stretch.

with

spans as (
    select * from {{ ref('int_compared_spans') }}
    where start_date <= {{ to_day() }} and (stop_date is null or stop_date > {{ from_day() }})
),

edges as (
    select
        esi_id,
        greatest(start_date, {{ from_day() }}) as edge
    from spans
    union distinct
    select
        esi_id,
        least(stop_date, {{ to_day() }} + 1) as edge
    from spans
),

stretches as (
    select
        esi_id,
        edge as start_date,
        lead(edge) over (partition by esi_id order by edge) as stop_date
    from edges
)

select
    stretches.esi_id,
    stretches.start_date,
    stretches.stop_date,
    ours.start_date as our_start_date,
    theirs.start_date as ercot_start_date,
    case
        when ours.status = theirs.status then 'both'
        when ours.status = 'active' then 'our'
        else 'ercot'
    end as active_side,
    {{ profile_part('ours.profile_id', 'meter_type') }} as our_meter_type,
    {{ profile_part('theirs.profile_id', 'meter_type') }} as ercot_meter_type
from stretches
left join spans as ours
    on stretches.esi_id = ours.esi_id and ours.side = 'our' and {{ covers('ours', 'stretches.start_date') }}
left join spans as theirs
    on stretches.esi_id = theirs.esi_id and theirs.side = 'ercot' and {{ covers('theirs', 'stretches.start_date') }}
where stretches.stop_date is not null and (ours.status = 'active' or theirs.status = 'active')
