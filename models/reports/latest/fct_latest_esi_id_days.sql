select * from {{ latest('fct_esi_id_days') }}
where {{ in_detail() }}
