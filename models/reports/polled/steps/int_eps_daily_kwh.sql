-- Protocols 11.1.10(1)(b). Each run's daily kWh of the ERCOT-read ESI IDs.
-- One row per run, day, ESI ID and channel.

{{ config(materialized='quick_view') }}

select
    run_id,
    operating_day,
    esi_id,
    channel,
    min(lse) as lse,
    min(tdsp) as tdsp,
    cast(1000 * sum(energy_mwh) as decimal(18, 4)) as kwh
from {{ published('fct_eps_esi_id_intervals') }}
group by run_id, operating_day, esi_id, channel
