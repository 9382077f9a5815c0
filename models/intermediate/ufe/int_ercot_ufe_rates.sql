-- R38. The terms of the rate at which ERCOT gave UFE to an LSE's load in each category:
--     rate = Sum(AML - NLAL) / Sum(Max(0, NLAL)), over ERCOT's own segments
-- A segment that lacks either stage says nothing about the rate. ERCOT's key has no load type, so a
-- segment is a NOIE's only if all of ours under that key are.
-- One row per LSE, UFE zone, category and interval.

with noies as (
    select
        operating_day,
        {{ ercot_segment_key() }},
        min(load_type) as load_type
    from {{ ref('int_segments') }}
    where loss_code = 'T'
    group by operating_day, {{ ercot_segment_key() }}
    having bool_and(ufe_category = 'TNOIE')
)

select
    operating_day,
    theirs.interval_number,
    ufe_zone,
    {{ ufe_category('loss_code', 'noies.load_type', profile_part('profile_id', 'meter_type')) }} as ufe_category,
    lse,
    {{ mwh('sum(theirs.aml_mwh - theirs.nlal_mwh)') }} as ercot_ufe_mwh,
    {{ mwh('sum(' ~ positive('theirs.nlal_mwh') ~ ')') }} as ercot_positive_nlal_mwh
from {{ ref('stg_ercot_run_segments') }} as theirs
left join noies using (operating_day, {{ ercot_segment_key() }})
where theirs.nlal_mwh is not null and theirs.aml_mwh is not null
group by all
