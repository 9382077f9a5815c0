{{ own_table('extract_output_cuts') }}
