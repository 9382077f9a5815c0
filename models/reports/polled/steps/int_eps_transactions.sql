-- Protocols 11.1.10(1)(b). The 867_03s of each interchange: an original for an ESI ID's day, and when its kWh or its
-- parties change, a cancel of what was billed and a bill of what now stands.
-- One row per interchange, ESI ID, day and purpose.

{{ config(tags='posting') }}

{% set in_order = 'order by interchange_number, direction rows between unbounded preceding and 1 preceding' %}

with

channels as (
    select * from {{ ref('int_eps_daily_kwh') }}
    where {{ in_run() }}
),

daily as (
    select
        run_id,
        operating_day,
        esi_id,
        lse,
        tdsp,
        max(case when channel = 'load' then kwh end) as kwh,
        max(case when channel = 'generation' then kwh end) as generation_kwh
    from channels
    group by run_id, operating_day, esi_id, lse, tdsp
),

changes as (
    select
        interchanges.interchange_number,
        interchanges.run_id,
        interchanges.is_retirement,
        interchanges.made_at_utc,
        daily.operating_day,
        daily.esi_id,
        daily.lse,
        daily.tdsp,
        daily.kwh,
        daily.generation_kwh,
        sum(case when daily.run_id = interchanges.latest_run_id then 1 else -1 end) as direction
    from {{ ref('int_eps_interchanges') }} as interchanges
    inner join daily
        on
            interchanges.operating_day = daily.operating_day
            and daily.run_id in (interchanges.latest_run_id, interchanges.earlier_run_id)
    where interchanges.latest_run_id is distinct from interchanges.earlier_run_id
    group by all
),

transactions as (
    select
        *,
        max(case when direction = 1 then interchange_number end)
            over (partition by esi_id, operating_day, lse, tdsp {{ in_order }}) as last_billed_in
    from changes
    where direction != 0
)

select
    *,
    case when direction = -1 then 'cancel' when last_billed_in is null then 'original' else 'rebill' end as purpose
from transactions
{% if var('only_run_id') -%}
    where run_id = {{ text_literal(var('only_run_id')) }}
{% endif %}
