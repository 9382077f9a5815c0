{{ own_table('eps_compensation') }}
