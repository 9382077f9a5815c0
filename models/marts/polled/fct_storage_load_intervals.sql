{{ audited(ref('draft_fct_storage_load_intervals')) }}
