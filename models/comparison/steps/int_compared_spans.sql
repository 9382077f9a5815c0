-- R2. Each side's service history, with no overlaps.
-- One row per side, ESI ID and span.

{% set columns = ['status', 'file_id', 'source_line'] + compared_codes() %}

with

periods as (
    {% for side in ['our', 'ercot'] %}
        select
            '{{ side }}' as side,
            esi_id,
            start_date,
            stop_date,
            received_at,
            record_id,
            {{ columns | join(', ') }}
        from {{ as_of(of_side(side, 'service_history'), key=['esi_id', 'start_date']) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

spans as (
    {{ spans_of('periods', ['side', 'esi_id'], columns) }}
)

select * from spans
