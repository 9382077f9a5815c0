-- R38. Wherever a run that takes ERCOT's UFE rates has load, ERCOT's segments of that category have load too.
-- Load that is not known, for want of another input, counts as load: so a run is told all that it lacks at once.

with

unrated as (
    select
        operating_day,
        lse,
        ufe_zone,
        ufe_category,
        count(*) as unrated_intervals,
        count(rates.ercot_positive_nlal_mwh) > 0 as has_segments
    from (select distinct operating_day, lse, ufe_zone, ufe_category from {{ ref('int_segments') }}) -- noqa: ST05, LT09
    inner join {{ ref('int_intervals') }} using (operating_day)
    left join {{ ref('int_ercot_ufe_rates') }} as rates
        using (operating_day, interval_number, lse, ufe_zone, ufe_category)
    left join {{ ref('int_lse_category_loads') }} as loads
        using (operating_day, interval_number, lse, ufe_zone, ufe_category)
    where
        '{{ ufe_source() }}' = 'ercot_segments'
        and coalesce(rates.ercot_positive_nlal_mwh, 0) <= 0
        and coalesce(loads.positive_nlal_mwh > 0, rates.ercot_positive_nlal_mwh is null)
    group by operating_day, lse, ufe_zone, ufe_category
),

misspelled as (
    {{ near_misses('lse', ref('int_segments'), ref('int_ercot_ufe_rates')) }}
),

lacks as (
    select
        'No UFE rate for LSE ' as opening,
        unrated.operating_day,
        concat(lse, ' in category ', unrated.ufe_category, ' of zone ', unrated.ufe_zone) as subject,
        concat(
            ': ercot_segments of run type ', {{ text_literal(var('run_type')) }},
            case
                when unrated.has_segments
                    then concat(' has no positive load in ', unrated.unrated_intervals, ' intervals where ours has')
                else ' has no such segment with both NLAL and AML'
            end,
            coalesce(misspelled.near_miss, ''),
            '. Load the RTM CODE extract of that day and run, or set scope=losses_only'
        ) as closing
    from unrated
    left join misspelled using (lse)
)

{{ in_sentences('lacks') }}
