{{ own_table('ercot_determinants') }}
