{{ own_table('service_history') }}
