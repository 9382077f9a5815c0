{{ audited(ref('draft_fct_qse_settlement_point_intervals')) }}
