select * from {{ latest('fct_ufe_intervals') }}
