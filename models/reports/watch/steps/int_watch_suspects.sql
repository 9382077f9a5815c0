-- R43. The few premises that are worth a closer look on a day. A usual day lies between a premise's lowest and its
-- highest, in any version, and those are far quicker to find than a median.
-- One row per day and ESI ID.

{% set days = 'select run_id, operating_day from ' ~ ref('rpt_watched_days') ~ ' where is_watched' %}
{% set watched = 'select operating_day from (' ~ days ~ ') as days' %}
{% set earlier %}
    select distinct days.operating_day - cast(back.day_count as int) as operating_day
    from ({{ days }}) as days cross join range(1, {{ threshold('watch_look_back_days') }} + 1) as back (day_count)
{% endset %}

with

days as ({{ days }}),

extremes as (
    select
        esi_id,
        min(day_kwh) as lowest_kwh,
        max(day_kwh) as highest_kwh
    from {{ source('recorded', 'interval_usage') }}
    where channel = 'load' and {{ among_days('operating_day', earlier) }}
    group by esi_id
),

suspects as (
    select
        loads.operating_day,
        loads.esi_id,
        true as needs_usual
    from {{ source('recorded', 'interval_usage') }} as loads
    inner join extremes on loads.esi_id = extremes.esi_id
    where
        loads.channel = 'load'
        and {{ among_days('loads.operating_day', watched) }}
        and (
            {{ is_zero_usage('loads.day_kwh', 'extremes.highest_kwh') }}
            or {{ is_spike('loads.day_kwh', 'extremes.lowest_kwh') }}
        )

    union all

    select
        days.operating_day,
        periods.esi_id,
        false as needs_usual
    from {{ source('recorded', 'service_history') }} as periods
    inner join days on {{ covers('periods', 'days.operating_day') }}
    where periods.status = 'de_energized'

    union all

    select
        operating_day,
        esi_id,
        false as needs_usual
    from {{ latest('fct_esi_id_estimates') }}
    where meter_type = 'IDR'
)

select
    days.run_id,
    operating_day,
    suspects.esi_id,
    max(suspects.needs_usual) as needs_usual
from suspects
inner join days using (operating_day)
where {{ among_days('operating_day', watched) }}
group by days.run_id, operating_day, suspects.esi_id
