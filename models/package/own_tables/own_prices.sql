{{ own_table('prices') }}
