{{ own_table('tlf_base_cases') }}
