{{ audited(ref('draft_fct_esi_id_estimates')) }}
