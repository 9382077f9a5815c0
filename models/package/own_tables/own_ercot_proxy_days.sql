{{ own_table('ercot_proxy_days') }}
