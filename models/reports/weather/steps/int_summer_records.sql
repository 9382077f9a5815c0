-- NPRR271(2)(a). Every version of the tested premises' daily kWh from June to September. ERCOT reads a polled
-- meter itself, so its kWh at the latest run counts as received when the day ended.
-- One row per record.

with records as (
    select * from {{ ref('int_summer_usage') }}

    union all

    select
        esi_id,
        operating_day,
        kwh,
        {{ midnight_utc('operating_day + 1') }} as received_at,
        false as is_deleted,
        null as version_id,
        -row_number() over (order by esi_id, operating_day) as record_id
    from {{ ref('rpt_eps_daily_usage') }}
    where is_latest and channel = 'load' and kwh is not null
)

select
    *,
    cast(year(operating_day) as int) as summer_year
from records
semi join {{ ref('int_tested_spans') }} using (esi_id)
where {{ in_summer('operating_day') }}
