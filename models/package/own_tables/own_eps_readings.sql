{{ own_table('eps_readings') }}
