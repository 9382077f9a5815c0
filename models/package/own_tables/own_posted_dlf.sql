{{ own_table('posted_dlf') }}
