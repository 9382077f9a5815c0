select * from {{ latest('fct_qse_intervals') }}
