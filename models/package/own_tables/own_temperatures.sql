{{ own_table('temperatures') }}
