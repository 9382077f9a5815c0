select * from {{ latest('fct_tdsp_intervals') }}
