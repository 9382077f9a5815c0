-- A row an interval. A correction sends the whole day again, with a later `received_at`.
select
    esiid as esi_id,
    case direction when 'Consumption' then 'load' when 'Surplus' then 'generation' else direction end as channel,
    ends_at as interval_end,
    watt_hours * 0.001 as kwh,
    loaded_at as received_at
from {{ source('raw', 'ami_readings') }}
