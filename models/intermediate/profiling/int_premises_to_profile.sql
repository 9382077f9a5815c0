-- The premises whose load comes from a profile: those with no interval meter (11.4.2), and those with
-- one but neither a record nor a proxy (11.4.3.2(1)(b)). The latter may be scaled by a read only if they
-- were profiled on one of the 90 days before (R13).
-- One row per day and ESI ID.

with

without_proxy as (
    select * from {{ ref('int_missing_usage') }}
    anti join {{ ref('int_proxies') }} using (operating_day, esi_id)
),

periods as (
    select
        *,
        {{ profile_part('profile_id', 'meter_type') }} = 'NIDR' as is_profiled
    from {{ ref('stg_service_history') }}
    semi join without_proxy using (esi_id)
),

periods_of_converted as (
    select * from periods
    where periods.esi_id in (
        select profiled.esi_id from periods as profiled
        where profiled.is_profiled
    )
),

recent_days as (
    select operating_day from {{ ref('int_calendar') }}
    where {{ in_run(days_before=90) }}
),

lately_profiled as (
    select distinct
        without_proxy.operating_day,
        without_proxy.esi_id
    from without_proxy
    inner join {{ in_effect('periods_of_converted', ['esi_id'], 'recent_days') }} as history
        on
            without_proxy.esi_id = history.esi_id
            and history.operating_day between without_proxy.operating_day - 90 and without_proxy.operating_day - 1
    where history.is_profiled
)

select
    operating_day,
    esi_id,
    group_id,
    true as takes_covering_read,
    true as takes_earlier_read
from {{ ref('int_premise_days') }}
where not has_interval_meter

union all

select
    operating_day,
    esi_id,
    without_proxy.group_id,
    false as takes_covering_read,
    lately_profiled.esi_id is not null as takes_earlier_read
from without_proxy
left join lately_profiled using (operating_day, esi_id)
