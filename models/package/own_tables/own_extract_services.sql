{{ own_table('extract_services') }}
