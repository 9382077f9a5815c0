-- Protocols 11.1. Every ERCOT-polled site has a sound configuration, and a value for each interval.

select
    concat(
        'Site ', site_id, ' ', fault, ' (', min(operating_day),
        case when count(*) > 1 then concat(' and ', count(*) - 1, ' later days') else '' end, ')'
    ) as problem
from {{ ref('int_eps_faults') }}
where stops_run
group by site_id, fault
