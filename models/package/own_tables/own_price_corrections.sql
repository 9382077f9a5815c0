{{ own_table('price_corrections') }}
