{{ own_table('admin_fee_rates') }}
