{{ own_table('meter_reads') }}
