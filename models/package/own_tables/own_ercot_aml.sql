{{ own_table('ercot_aml') }}
