{{ own_table('participant_names') }}
