-- Protocols 13.2.4(2). The base cases, given in percent or worked out from a load flow case:
--     loss factor = losses / (load - self-serve load)
-- One row per area and period. Of two with the same start, the one received last stands, then the one in percent.

{{ config(materialized='quick_view') }}

with

net_of_self_serve as (
    select
        *,
        on_peak_load_mw - on_peak_self_serve_mw as on_peak_mw,
        off_peak_load_mw - off_peak_self_serve_mw as off_peak_mw
    from {{ ref('stg_load_flow_cases') }}
),

cases as (
    select
        area,
        start_date,
        stop_date,
        on_peak_mw,
        off_peak_mw,
        on_peak_loss_pct,
        off_peak_loss_pct,
        received_at,
        false as is_derived
    from {{ ref('stg_tlf_base_cases') }}

    union all

    select
        area,
        start_date,
        stop_date,
        on_peak_mw,
        off_peak_mw,
        {{ divide('100 * on_peak_loss_mw', positive('on_peak_mw')) }} as on_peak_loss_pct,
        {{ divide('100 * off_peak_loss_mw', positive('off_peak_mw')) }} as off_peak_loss_pct,
        received_at,
        true as is_derived
    from net_of_self_serve
),

ranked as (
    select
        *,
        row_number() over (partition by area, start_date order by received_at desc, is_derived asc) as choice
    from cases
)

select * from ranked
where choice = 1
