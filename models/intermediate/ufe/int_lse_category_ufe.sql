-- Protocols 11.4.6.4. Shares a category's UFE among its LSEs:
--     UFE of an LSE = UFE of the category * Max(0, L of the LSE) / L of the category
-- With `ufe_source=ercot_segments`, it is ERCOT's rate times the LSE's positive load (R38).
-- One row per LSE, UFE zone, category and interval. UFE is null in `losses_only` scope.

select
    operating_day,
    interval_number,
    ufe_zone,
    ufe_category,
    lse,
    loads.nlal_mwh,
    loads.positive_nlal_mwh,
    rates.ercot_ufe_mwh,
    rates.ercot_positive_nlal_mwh,
    case
        when '{{ ufe_source() }}' != 'ercot_segments'
            then {{ pro_rata('categories.ufe_mwh', positive('loads.nlal_mwh'), 'categories.load_mwh') }}
        when loads.positive_nlal_mwh = 0 then {{ mwh('0') }}
        when rates.ercot_positive_nlal_mwh > 0
            then {{ pro_rata('rates.ercot_ufe_mwh', 'loads.positive_nlal_mwh', 'rates.ercot_positive_nlal_mwh') }}
    end as ufe_mwh
from {{ ref('int_lse_category_loads') }} as loads
left join {{ ref('int_category_ufe') }} as categories using (operating_day, interval_number, ufe_zone, ufe_category)
left join {{ ref('int_ercot_ufe_rates') }} as rates
    using (operating_day, interval_number, ufe_zone, ufe_category, lse)
