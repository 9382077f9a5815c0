{{ own_table('system_load') }}
