-- Left wide: it turns into intervals only where a run is there to compare.

select
    operating_day,
    run_type,
    stage,
    {{ ercot_segment_key() }},
    {{ interval_columns() | join(', ') }}
from {{ as_of(
    input_table('ercot_segments'), key=['operating_day', 'run_type', 'stage', ercot_segment_key()], where=in_run()
) }}
