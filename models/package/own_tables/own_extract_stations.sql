{{ own_table('extract_stations') }}
