select * from {{ latest('fct_esi_id_estimates') }}
where {{ in_detail() }}
