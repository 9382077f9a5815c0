-- Protocols 11.2.2(3)(c). The premises that are active today and have had no consumption data for 38 days.
-- The count starts after the last day that has data, or when the premise last became active.
-- No TDSP sends data for an ERCOT-polled meter, so the days on which it is polled count as having data.

{{ config(materialized='table_in_a_workspace') }}

{% set days_allowed = 38 %}

with

stretches as (
    select
        esi_id,
        operating_day as last_day
    from {{ ref('int_usage_ends') }}

    union all

    select
        esi_id,
        stop_date - 1 as last_day
    from {{ reported('stg_meter_reads') }}
    where start_date < {{ today() }}

    union all

    select
        esi_id,
        least(stop_date, {{ today() }}) - 1 as last_day
    from {{ reported('stg_eps_esi_ids') }}
    where start_date <= {{ today() }}
),

-- Nearly every premise has recent data, and needs no second look.
recent as (
    select esi_id from stretches
    where last_day >= {{ today() }} - {{ days_allowed }}
),

active as (
    select * from {{ ref('int_service_spans') }}
    anti join recent using (esi_id)
    where status = 'active' and start_date <= {{ today() }}
),

activations as (
    select
        esi_id,
        max(start_date) as active_since
    from active
    anti join active as earlier on active.esi_id = earlier.esi_id and active.start_date = earlier.stop_date
    group by esi_id
),

consumption as (
    select
        esi_id,
        max(last_day) as last_data_day
    from stretches
    semi join active using (esi_id)
    group by esi_id
),

premises as (
    select
        {{ today() }} as report_date,
        esi_id,
        active.tdsp,
        active.lse,
        active.profile_id,
        consumption.last_data_day,
        greatest(consumption.last_data_day + 1, activations.active_since) as missing_since
    from active
    inner join activations using (esi_id)
    left join consumption using (esi_id)
    where {{ covers('active', today()) }}
)

select
    *,
    {{ days_between('missing_since', 'report_date') }} as days_missing
from premises
where missing_since <= report_date - {{ days_allowed }}
