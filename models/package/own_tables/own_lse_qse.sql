{{ own_table('lse_qse') }}
