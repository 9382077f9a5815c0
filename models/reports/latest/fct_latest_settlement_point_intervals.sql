select * from {{ latest('fct_settlement_point_intervals') }}
