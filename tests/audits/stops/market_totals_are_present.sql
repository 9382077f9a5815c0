-- R26. A participant needs all six totals of each zone where it has load, and the AML of every other zone.

with

determinants as (
    select listed.determinant
    from (values ('ufe'), ('aml'), ('load_pr'), ('load_idr'), ('load_tr'), ('load_tnoie')) as listed (determinant)
),

needed as (
    select
        segments.operating_day,
        segments.ufe_zone,
        determinants.determinant
    from {{ ref('int_segments') }} as segments
    cross join determinants

    union

    select
        operating_day,
        ufe_zone,
        'aml' as determinant
    from {{ ref('stg_market_totals') }}
),

misspelled as (
    {{ near_misses('ufe_zone', ref('int_segments'), ref('stg_market_totals')) }}
),

lacks as (
    select
        'market_totals lacks ' as opening,
        operating_day,
        concat(
            {{ listed('determinant') }}, ' of run type ', {{ text_literal(var('run_type')) }},
            ' for UFE zone ', ufe_zone
        ) as subject,
        concat(
            coalesce(min(misspelled.near_miss), ''),
            '. Load market_totals, or to settle without it, set ufe_source=ercot_segments'
        ) as closing
    from needed
    anti join {{ ref('stg_market_totals') }} using (operating_day, ufe_zone, determinant)
    left join misspelled using (ufe_zone)
    where '{{ ufe_source() }}' = 'market_totals'
    group by operating_day, ufe_zone
)

{{ in_sentences('lacks') }}
