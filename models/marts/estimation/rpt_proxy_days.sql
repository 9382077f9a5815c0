{{ audited(ref('draft_rpt_proxy_days')) }}
