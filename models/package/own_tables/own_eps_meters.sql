{{ own_table('eps_meters') }}
