{{ own_table('eps_points') }}
