-- R8. The polled days that may stand in for an ESI ID's missing one, like a record of its load channel. Such a day
-- rests on no estimate and no fault, at its own site or at those behind it. A spare ESI ID's 0 is no record.
-- One row per ESI ID and day.

with

sites as (
    select * from {{ ref('int_eps_site_days') }}
    semi join {{ ref('stg_eps_proxy_sites') }} using (site_id)
),

faults as (
    select
        operating_day,
        site_id,
        sites.accumulator_first_day
    from {{ ref('int_eps_faults') }}
    inner join sites using (operating_day, site_id)
),

unsound as (
    select
        operating_day,
        site_id
    from {{ ref('int_eps_values') }}
    semi join sites using (operating_day, site_id)
    where value_source in ('interpolation', 'same_weekday')

    union distinct

    -- An accumulator carries a fault on to its later days.
    select
        sites.operating_day,
        sites.site_id
    from sites
    inner join faults on sites.site_id = faults.site_id
    where
        faults.operating_day = sites.operating_day
        or (faults.operating_day < sites.operating_day and faults.accumulator_first_day = sites.accumulator_first_day)
),

around_unsound as (
    select
        operating_day,
        sites.behind_site_id as site_id
    from sites
    semi join unsound using (operating_day, site_id)
)

select
    esi_id,
    operating_day,
    sum(1000 * {{ positive('load_mwh') }}) as day_kwh
from {{ ref('int_eps_esi_id_loads') }}
semi join sites using (operating_day, site_id)
anti join unsound using (operating_day, site_id)
anti join around_unsound using (operating_day, site_id)
where is_measured
group by esi_id, operating_day
