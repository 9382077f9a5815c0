{{ audited(ref('draft_fct_tdsp_intervals')) }}
