-- Protocols 11.4.6.3. The categories' UFE and the unallocated UFE add up to the zone's.

{{ parts_add_up(
    wholes='select *, ufe_mwh - unallocated_mwh as allocated_mwh from ' ~ ref('draft_fct_ufe_intervals'),
    parts=ref('draft_fct_ufe_category_intervals'),
    key=['ufe_zone'],
    parts_name='categories'
) }}
