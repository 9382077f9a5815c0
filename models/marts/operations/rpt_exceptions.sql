{{ audited(ref('draft_rpt_exceptions')) }}
