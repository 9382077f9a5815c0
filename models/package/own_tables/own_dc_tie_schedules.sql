{{ own_table('dc_tie_schedules') }}
