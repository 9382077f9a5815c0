{{ audited(ref('draft_rpt_proxy_day_candidates')) }}
