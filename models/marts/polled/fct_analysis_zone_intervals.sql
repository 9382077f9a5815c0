{{ audited(ref('draft_fct_analysis_zone_intervals')) }}
