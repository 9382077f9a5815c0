{{ own_table('eps_opt_outs') }}
