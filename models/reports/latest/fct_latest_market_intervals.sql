select * from {{ latest('fct_market_intervals') }}
