-- Protocols 11.4.3.3(1). Every ESI ID that took a proxy day is counted against a listed candidate.

with counts as (
    select
        operating_day,
        method,
        esi_id_count as unlisted_count
    from {{ ref('draft_rpt_esi_id_counts') }}
    where method in ('ws_proxy', 'nws_proxy')

    union all

    select
        operating_day,
        method,
        -esi_id_count as unlisted_count
    from {{ ref('draft_rpt_proxy_day_candidates') }}
)

select
    concat(
        'On ', operating_day, ', ', sum(unlisted_count), ' ESI IDs were estimated by ', method,
        ' from a day that is not a candidate'
    ) as problem
from counts
group by operating_day, method
having sum(unlisted_count) != 0
