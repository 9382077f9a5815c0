{{ audited(ref('draft_fct_eps_esi_id_intervals')) }}
