{{ audited(ref('draft_fct_qse_intervals')) }}
