select
    revision,
    start_date,
    stop_date
from {{ as_of(input_table('protocol_revisions'), key=['revision', 'start_date']) }}
