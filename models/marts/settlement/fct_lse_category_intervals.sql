{{ audited(ref('draft_fct_lse_category_intervals')) }}
