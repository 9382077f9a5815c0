select * from {{ latest('fct_lse_intervals') }}
