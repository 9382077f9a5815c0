{{ audited(ref('draft_fct_market_intervals')) }}
