{{ own_table('dlf_coefficients') }}
