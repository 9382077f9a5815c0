{{ own_table('interval_usage') }}
