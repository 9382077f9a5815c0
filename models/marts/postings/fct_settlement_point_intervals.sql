{{ audited(ref('draft_fct_settlement_point_intervals')) }}
