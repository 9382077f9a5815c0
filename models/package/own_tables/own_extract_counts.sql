{{ own_table('extract_counts') }}
