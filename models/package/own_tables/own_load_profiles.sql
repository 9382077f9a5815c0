{{ own_table('load_profiles') }}
