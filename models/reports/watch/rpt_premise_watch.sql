-- R43. The premises that look wrong. Days in a row make one row, which a change of LSE cuts in two.
-- One row per ESI ID, kind and first day.

{{ config(materialized='table_in_a_workspace') }}

{% set in_order = 'partition by esi_id, kind order by operating_day' %}

with

-- A day less its place among the premise's days is the same all along an unbroken stretch.
numbered as (
    select
        *,
        operating_day - cast(row_number() over ({{ in_order }}) as int) as stretch
    from {{ ref('int_watch_days') }}
),

stretches as (
    select
        esi_id,
        kind,
        stretch
    from numbered
    group by esi_id, kind, stretch
    having kind != 'long_estimate' or count(*) >= {{ threshold('watch_estimated_days') }}
),

days as (
    select
        *,
        operating_day - cast(row_number() over (partition by lse, esi_id, kind order by operating_day) as int) as part
    from numbered
    semi join stretches using (esi_id, kind, stretch)
),

ranked as (
    select
        *,
        row_number() over (partition by lse, esi_id, kind, part order by mwh_at_stake desc, operating_day asc) as place
    from days
)

select
    esi_id,
    kind,
    min(operating_day) as first_day,
    max(operating_day) as last_day,
    lse,
    cast(count(*) as int) as day_count,
    {{ mwh('sum(mwh_at_stake)') }} as mwh_at_stake,
    {{ total_usd('usd_at_stake') }} as usd_at_stake,
    max(case when place = 1 then operating_day end) as worst_day,
    max(case when place = 1 then run_id end) as run_id,
    cast(max(case when place = 1 then kwh end) as decimal(18, 4)) as worst_day_kwh,
    cast(max(case when place = 1 then usual_kwh end) as decimal(18, 4)) as usual_kwh
from ranked
group by lse, esi_id, kind, part
