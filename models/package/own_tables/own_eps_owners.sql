{{ own_table('eps_owners') }}
