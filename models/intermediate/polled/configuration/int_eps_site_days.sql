-- Each site on the days that are netted, which are the run's and those that may be proxies (R13), and on the
-- earlier days of an accumulator that reaches into them (R31), with the boxed text that applies to it (R32).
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

netted as (
    select distinct
        site_id,
        netted_from
    from {{ ref('stg_eps_pasts') }}
),

accumulators as (
    select
        operating_day,
        site_id,
        periods.start_date as accumulator_start_date,
        periods.injections,
        periods.opening_balance_mwh,
        periods.first_day,
        periods.first_poi_lead_mwh,
        periods.needed_until
    from {{ in_effect(ref('stg_eps_accumulators'), ['site_id'], 'days') }} as periods
    inner join days using (operating_day)
    left join netted using (site_id)
    where days.has_nprr995 and periods.needed_until > coalesce(netted.netted_from, {{ from_day() }})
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
    accumulators.opening_balance_mwh,
    accumulators.first_day as accumulator_first_day,
    accumulators.first_poi_lead_mwh,
    operating_day >= coalesce(netted.netted_from, {{ from_day() }}) as is_netted,
    {{ in_run() }} or coalesce(accumulators.needed_until > {{ from_day() }}, false) as is_required
from {{ in_effect(ref('stg_eps_sites'), ['site_id'], 'days') }} as sites
inner join days using (operating_day)
left join accumulators using (operating_day, site_id)
left join netted using (site_id)
where operating_day >= coalesce(netted.netted_from, {{ from_day() }}) or accumulators.accumulator_start_date is not null
