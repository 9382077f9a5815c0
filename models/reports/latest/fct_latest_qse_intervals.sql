select
    *,
    {{ interval_key() }} as interval_key
from {{ latest('fct_qse_intervals') }}
