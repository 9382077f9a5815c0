{{ own_table('eps_accumulators') }}
