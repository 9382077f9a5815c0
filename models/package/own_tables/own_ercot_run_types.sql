{{ own_table('ercot_run_types') }}
