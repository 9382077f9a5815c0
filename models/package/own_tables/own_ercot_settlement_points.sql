{{ own_table('ercot_settlement_points') }}
