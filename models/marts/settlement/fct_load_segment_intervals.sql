{{ audited(ref('draft_fct_load_segment_intervals')) }}
