-- Each site on the run's days, and on the earlier days of an accumulator that reaches into the run (R31),
-- with the boxed text that applies to it (R32).
-- One row per day and site.

with

days as (
    select
        operating_day,
        interval_count,
        first_quarter_hour,
        {{ is_implemented('NPRR995', 'calendar.operating_day', ref('stg_protocol_revisions')) }} as has_nprr995,
        {{ is_implemented('NPRR1188', 'calendar.operating_day', ref('stg_protocol_revisions')) }} as has_nprr1188
    from {{ ref('int_eps_calendar') }} as calendar
    where operating_day <= {{ to_day() }}
),

accumulators as (
    select
        operating_day,
        site_id,
        periods.start_date as accumulator_start_date,
        periods.injections,
        periods.opening_balance_mwh
    from {{ in_effect(ref('stg_eps_accumulators'), ['site_id'], 'days') }} as periods
    inner join days using (operating_day)
    where days.has_nprr995 and (periods.stop_date is null or periods.stop_date > {{ from_day() }})
)

select
    operating_day,
    site_id,
    days.interval_count,
    days.first_quarter_hour,
    sites.site_type,
    sites.tdsp,
    sites.ufe_zone,
    sites.has_single_poi,
    sites.esi_id,
    sites.area,
    sites.behind_site_id,
    days.has_nprr995,
    days.has_nprr1188 and sites.has_single_poi as has_nprr1188,
    accumulators.accumulator_start_date,
    accumulators.injections,
    accumulators.opening_balance_mwh
from {{ in_effect(ref('stg_eps_sites'), ['site_id'], 'days') }} as sites
inner join days using (operating_day)
left join accumulators using (operating_day, site_id)
where {{ in_run() }} or accumulators.accumulator_start_date is not null
