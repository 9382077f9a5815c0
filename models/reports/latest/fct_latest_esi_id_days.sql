select
    *,
    {{ segment_key() }} as segment_key
from {{ latest('fct_esi_id_days') }}
where {{ in_detail() }}
