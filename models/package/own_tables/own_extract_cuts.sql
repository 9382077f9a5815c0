{{ own_table('extract_cuts') }}
