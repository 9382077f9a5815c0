-- Each side's interval records, with one hash in place of the intervals, so that only those that differ are joined.
-- One row per side, ESI ID, day and channel.

{% for side in ['our', 'ercot'] %}
    select
        '{{ side }}' as side,
        esi_id,
        operating_day,
        channel,
        day_kwh,
        record_id,
        file_id,
        source_line,
        {{ long_hash(interval_columns()) }} as intervals_hash
    from {{ as_of(of_side(side, 'interval_usage'), key=['esi_id', 'operating_day', 'channel'], where=in_run()) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
