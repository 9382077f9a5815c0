-- R26. In market scope, a zone with load has the output of at least one resource.

with generated as (
    select * from {{ ref('int_zone_generation') }}
    where resource_count > 0
)

select distinct
    concat(
        'generation has nothing for UFE zone ', ufe_zone, ' on ', operating_day,
        '. To settle without it, set scope=participant or scope=losses_only'
    ) as problem
from {{ ref('int_segments') }}
anti join generated using (operating_day, ufe_zone)
where '{{ setting("scope") }}' = 'market'
