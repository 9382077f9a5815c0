select
    *,
    {{ interval_key() }} as interval_key,
    {{ segment_key() }} as segment_key
from {{ latest('fct_load_segment_intervals') }}
where {{ in_detail() }}
