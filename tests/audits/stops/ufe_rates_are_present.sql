-- R38. Wherever a run that takes ERCOT's UFE rates has load, ERCOT's segments of that category have load too.

select
    concat(
        'No UFE rate for LSE ', lse, ' in category ', ufe_category, ' of zone ', ufe_zone, ' on ', operating_day,
        ' in ', count(*), ' intervals: ercot_segments of run type ', {{ text_literal(var('run_type')) }},
        case
            when count(ercot_positive_nlal_mwh) > 0 then ' has no positive load there'
            else ' has no such segment with both NLAL and AML. Load the RTM CODE extract of that day and run'
        end,
        ', or set scope=losses_only'
    ) as problem
from {{ ref('int_lse_category_ufe') }}
where '{{ ufe_source() }}' = 'ercot_segments' and positive_nlal_mwh > 0 and ufe_mwh is null
group by operating_day, lse, ufe_zone, ufe_category
