{{ own_table('market_totals') }}
