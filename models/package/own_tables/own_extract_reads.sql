{{ own_table('extract_reads') }}
