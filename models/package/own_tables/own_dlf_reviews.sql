{{ own_table('dlf_reviews') }}
