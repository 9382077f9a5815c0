select
    revision,
    start_date,
    stop_date
from {{ as_of(source('inputs', 'protocol_revisions'), key=['revision', 'start_date']) }}
