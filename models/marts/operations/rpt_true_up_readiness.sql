{{ audited(ref('draft_rpt_true_up_readiness')) }}
