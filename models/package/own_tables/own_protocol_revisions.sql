{{ own_table('protocol_revisions') }}
