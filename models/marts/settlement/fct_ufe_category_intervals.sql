{{ audited(ref('draft_fct_ufe_category_intervals')) }}
