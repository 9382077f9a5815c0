-- R26. In market scope, a zone with load has the output of at least one resource.

with

generated as (
    select * from {{ ref('int_zone_generation') }}
    where resource_count > 0
),

misspelled as (
    {{ near_misses('ufe_zone', ref('int_segments'), 'generated') }}
),

lacks as (
    select
        'generation has nothing for UFE zone ' as opening,
        ufe_zone as subject,
        operating_day,
        concat(
            coalesce(misspelled.near_miss, ''),
            '. Load generation, or to settle without it, set scope=participant or scope=losses_only'
        ) as closing
    from {{ ref('int_segments') }}
    anti join generated using (operating_day, ufe_zone)
    left join misspelled using (ufe_zone)
    where '{{ setting("scope") }}' = 'market'
)

{{ in_sentences('lacks') }}
