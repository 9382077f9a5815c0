{{ own_table('generation') }}
