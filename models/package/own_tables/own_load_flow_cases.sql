{{ own_table('load_flow_cases') }}
