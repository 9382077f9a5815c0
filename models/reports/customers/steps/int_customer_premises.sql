-- R1 and R42. The listed premises that the run settled, each with its segment. A run that has a row for each premise
-- says so itself, and gives the day's load too. For any other, they follow from its service history and estimates.
-- One row per day and ESI ID.

{% set registration = 'lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp, load_type' %}

with

published_days as (
    select * from {{ latest('fct_esi_id_days') }}
),

others as (
    select * from {{ ref('int_customer_days') }}
    anti join published_days using (operating_day)
),

settled as (
    select
        operating_day,
        esi_id,
        {{ registration }},
        load_mwh as settled_mwh
    from published_days

    union all

    select
        operating_day,
        esi_id,
        {{ registration }},
        {{ mwh('null') }} as settled_mwh
    from {{ in_effect_as_run(ref('int_customer_periods'), 'others') }} as periods
    where status = 'active'
),

estimates as (
    select
        operating_day,
        esi_id,
        method,
        proxy_day,
        estimated_mwh
    from {{ latest('fct_esi_id_estimates') }}
),

premises as (
    select
        listed.run_id,
        operating_day,
        esi_id,
        listed.customer,
        {{ registration }},
        coalesce(estimates.method, 'actual') as method,
        {{ profile_part('profile_id', 'meter_type') }} as meter_type,
        estimates.proxy_day,
        estimates.estimated_mwh,
        settled.settled_mwh
    from {{ ref('int_customer_days') }} as listed
    inner join settled using (operating_day, esi_id)
    left join estimates using (operating_day, esi_id)
)

select
    *,
    dense_rank() over (order by operating_day, {{ registration }}, method) as segment_number
from premises
