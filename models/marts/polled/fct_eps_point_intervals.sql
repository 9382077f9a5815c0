{{ audited(ref('draft_fct_eps_point_intervals')) }}
