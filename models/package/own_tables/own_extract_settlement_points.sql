{{ own_table('extract_settlement_points') }}
