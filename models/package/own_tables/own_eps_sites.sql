{{ own_table('eps_sites') }}
