{{ own_table('posted_tlf') }}
