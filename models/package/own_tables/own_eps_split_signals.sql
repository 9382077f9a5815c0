{{ own_table('eps_split_signals') }}
