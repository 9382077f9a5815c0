{{ own_table('extract_esi_ids') }}
