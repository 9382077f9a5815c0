-- NPRR271(2)(a). Every version of the tested premises' daily kWh from June to September. ERCOT reads a polled
-- meter itself, so its kWh at the latest run counts as received when the day ended.
-- One row per record.

with records as (
    select
        esi_id,
        start_date as operating_day,
        kwh,
        received_at,
        is_deleted,
        version_id,
        record_id
    from {{ ref('int_meter_records') }}
    where table_name = 'interval_usage' and channel = 'load' and not has_wrong_sender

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
where month(operating_day) between 6 and 9
