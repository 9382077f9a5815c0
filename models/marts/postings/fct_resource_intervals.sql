{{ audited(ref('draft_fct_resource_intervals')) }}
