select
    *,
    {{ interval_key() }} as interval_key
from {{ latest('fct_settlement_point_intervals') }}
