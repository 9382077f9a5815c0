{{ audited(ref('draft_fct_site_intervals')) }}
