{{ own_table('price_pieces') }}
