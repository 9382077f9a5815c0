{{ own_table('eps_retrievals') }}
