select * from {{ latest('fct_ufe_category_intervals') }}
