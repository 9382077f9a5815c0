{{ own_table('holidays') }}
