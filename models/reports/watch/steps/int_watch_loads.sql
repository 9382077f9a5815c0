-- R43. The suspects' actual interval load as each run had it: on the day, and on those that its usual day may rest on.
-- One row per run, ESI ID and day.

{% set wanted %}
    select run_id, esi_id, operating_day from {{ ref('int_watch_suspects') }}
    union all
    select run_id, esi_id, operating_day - cast(back.day_count as int) as operating_day
    from {{ ref('int_watch_suspects') }} cross join range(1, {{ threshold('watch_look_back_days') }} + 1) as back (day_count)
    where needs_usual
{% endset %}

with loads as (
    select * from ({{ interval_usage_as_run(wanted, ref('int_watch_periods')) }}) as records
    where channel = 'load'
)

select
    run_id,
    esi_id,
    operating_day,
    loads.day_kwh as kwh,
    -- A premise's days before it came to this retailer have no period, and count.
    coalesce(periods.status = 'active', true) as is_in_service
from loads
left join {{ in_effect_as_run(ref('int_watch_periods'), 'loads') }} as periods using (run_id, esi_id, operating_day)
