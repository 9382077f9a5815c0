{{ own_table('customers') }}
