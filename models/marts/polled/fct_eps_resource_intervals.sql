{{ audited(ref('draft_fct_eps_resource_intervals')) }}
