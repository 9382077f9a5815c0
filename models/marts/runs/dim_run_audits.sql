{{ audited(ref('draft_dim_run_audits')) }}
