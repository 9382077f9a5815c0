{{ audited(ref('draft_fct_ufe_intervals')) }}
