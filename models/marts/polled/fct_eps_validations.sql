{{ audited(ref('draft_fct_eps_validations')) }}
