{{ audited(ref('draft_fct_lse_intervals')) }}
