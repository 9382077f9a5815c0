-- Protocols 11.1. Every ERCOT-polled site has a sound configuration, and a value for each interval.

select concat('Site ', site_id, ' ', fault, ' (on ', count(*), ' days, first ', min(operating_day), ')') as problem
from {{ ref('int_eps_faults') }}
where stops_run
group by site_id, fault
