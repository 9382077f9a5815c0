{{ own_table('eps_scada') }}
