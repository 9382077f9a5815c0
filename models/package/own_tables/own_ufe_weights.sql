{{ own_table('ufe_weights') }}
