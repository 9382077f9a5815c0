{{ own_table('eps_edits') }}
