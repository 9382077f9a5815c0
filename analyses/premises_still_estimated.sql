-- Which premises are still estimated, and so need their meter data chased? The most energy comes first.

select
    tdsp,
    lse,
    esi_id,
    count(*) as day_count,
    min(operating_day) as first_day,
    max(operating_day) as last_day,
    sum(estimated_mwh) as estimated_mwh
from {{ ref('fct_latest_esi_id_estimates') }}
group by tdsp, lse, esi_id
order by sum(estimated_mwh) desc, esi_id asc
