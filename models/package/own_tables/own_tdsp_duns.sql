{{ own_table('tdsp_duns') }}
