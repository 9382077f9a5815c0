select * from {{ latest('fct_load_segment_intervals') }}
where {{ in_detail() }}
