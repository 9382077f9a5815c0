-- Protocols 11.4.6.4. The LSEs' UFE adds up to the category's. A participant does not see the other LSEs.

{% set in_market = " where '" ~ setting('scope') ~ "' = 'market'" %}

{{ parts_add_up(
    wholes='select *, ufe_mwh as allocated_mwh from ' ~ ref('int_category_ufe') ~ in_market,
    parts='(select * from ' ~ ref('int_lse_category_ufe') ~ in_market ~ ')',
    key=['ufe_zone', 'ufe_category'],
    parts_name='LSEs'
) }}
