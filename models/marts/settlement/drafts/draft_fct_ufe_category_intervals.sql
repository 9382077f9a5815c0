-- Protocols 11.4.6.3. Each category's load, weight and UFE.

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    categories.ufe_zone,
    categories.ufe_category,
    categories.weight,
    categories.load_mwh,
    categories.ufe_mwh
from {{ ref('int_category_ufe') }} as categories
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
