-- R23. The segments' UFE adds up to their LSE's in each zone and category.

{{ parts_add_up(
    wholes='select *, ufe_mwh as allocated_mwh from ' ~ ref('int_lse_category_ufe'),
    parts=ref('draft_fct_load_segment_intervals'),
    key=['ufe_zone', 'ufe_category', 'lse'],
    parts_name='segments'
) }}
