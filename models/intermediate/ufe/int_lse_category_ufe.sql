-- Protocols 11.4.6.4. Shares a category's UFE among its LSEs:
--     UFE of an LSE = UFE of the category * Max(0, L of the LSE) / L of the category
-- One row per LSE, UFE zone, category and interval. UFE is null in `losses_only` scope.

select
    operating_day,
    interval_number,
    ufe_zone,
    ufe_category,
    loads.lse,
    loads.nlal_mwh,
    loads.positive_nlal_mwh,
    {{ pro_rata('categories.ufe_mwh', positive('loads.nlal_mwh'), 'categories.load_mwh') }} as ufe_mwh
from {{ ref('int_lse_category_loads') }} as loads
left join {{ ref('int_category_ufe') }} as categories using (operating_day, interval_number, ufe_zone, ufe_category)
