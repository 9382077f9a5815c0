{{ own_table('ercot_segments') }}
