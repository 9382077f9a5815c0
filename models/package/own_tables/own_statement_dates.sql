{{ own_table('statement_dates') }}
