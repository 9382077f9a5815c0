-- Each side's meter reads near the compared days. One just outside may be the other side's version of one within.
-- One row per side, ESI ID and read.

{% for side in ['our', 'ercot'] %}
    select
        '{{ side }}' as side,
        esi_id,
        start_date,
        stop_date,
        kwh,
        coalesce(generation_kwh, 0) as generation_kwh,
        {{ days_between('start_date', 'stop_date') }} as read_days,
        received_at,
        file_id,
        source_line
    from {{ as_of(of_side(side, 'meter_reads'), key=['esi_id', 'start_date']) }}
    where stop_date > {{ from_day() }} - 62 and start_date <= {{ to_day() }} + 62
    {{ 'union all' if not loop.last }}
{% endfor %}
