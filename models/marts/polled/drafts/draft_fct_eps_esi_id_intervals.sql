-- Protocols 11.1.10(1)(e) and (2). The extract of ERCOT-read ESI IDs. A day on which an ESI ID sends energy to
-- the grid, as a NOIE may, has a generation channel too.

with

loads as (
    select
        *,
        min(load_mwh) over (partition by operating_day, esi_id) < 0 as has_exports
    from {{ ref('int_eps_esi_id_loads') }}
),

sites as (
    select
        operating_day,
        site_id,
        tdsp
    from {{ ref('int_eps_site_days') }}
)

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    esi_id,
    channels.channel,
    site_id,
    registered.lse,
    registered.qse,
    coalesce(registered.tdsp, sites.tdsp) as tdsp,
    {{ mwh(positive('channels.direction * loads.load_mwh')) }} as energy_mwh
from loads
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
inner join sites using (operating_day, site_id)
left join {{ ref('int_eps_premises') }} as registered using (operating_day, site_id, esi_id)
inner join (values ('load', 1), ('generation', -1)) as channels (channel, direction)
    on channels.channel = 'load' or loads.has_exports
