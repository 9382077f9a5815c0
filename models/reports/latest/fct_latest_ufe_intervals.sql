select
    *,
    {{ interval_key() }} as interval_key
from {{ latest('fct_ufe_intervals') }}
