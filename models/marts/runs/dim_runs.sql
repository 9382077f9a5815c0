{{ audited(ref('draft_dim_runs')) }}
