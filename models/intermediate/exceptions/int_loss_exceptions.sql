-- Protocols 13.2.5 and 13.3.2. What loss monitoring finds, whether or not the run uses the factor.
-- One row per day, kind, factor and basis.

{{ config(tags='loss_factors') }}

with factors as (
    select
        *,
        case when factor_type = 'TLF' then 'TLF' else concat('DLF ', tdsp, ' ', loss_code) end as subject,
        case
            when factor_type = 'TLF' then {{ var('highest_normal_tlf') }}
            when loss_code = 'T' then 0
            else {{ var('highest_normal_dlf') }}
        end as highest_normal,
        {{ fraction('abs(posted_factor - computed_factor)') }} as difference,
        -- R17. Since NPRR1145, the actual TLF comes from ERCOT's State Estimator, and not from the line.
        factor_type = 'TLF' and basis = 'actual' and operating_day >= date '2025-03-28' as is_state_estimated
    from {{ ref('int_loss_factors') }}
)

select
    operating_day,
    'abnormal_loss_factor' as kind,
    subject,
    concat(
        'The ', basis, ' factor is outside 0 to ', cast(100 * highest_normal as decimal(5, 1)), '% in ', count(*),
        ' intervals, first in ', min(interval_number)
    ) as detail
from factors
where loss_factor not between 0 and highest_normal
group by operating_day, subject, basis, highest_normal

union all

select
    operating_day,
    'posted_factor_differs' as kind,
    subject,
    concat(
        'The posted ', basis, ' factor differs from the computed one in ', count(*), ' intervals, by up to ',
        cast(max(difference) as decimal(18, 6))
    ) as detail
from factors
where difference > {{ var('posted_factor_tolerance') }} and not is_state_estimated
group by operating_day, subject, basis

union all

select distinct
    operating_day,
    'stand_in_tlf' as kind,
    subject,
    'ERCOT settles this day on a posted actual TLF. None is loaded, so the computed one stands in' as detail
from factors
where is_state_estimated and posted_factor is null

union all

select
    operating_day,
    'too_many_loss_codes' as kind,
    tdsp as subject,
    concat('The TDSP has DLFs for ', count(distinct loss_code), ' loss codes, and five are allowed') as detail
from factors
where factor_type = 'DLF' and loss_factor != 0
group by operating_day, tdsp
having count(distinct loss_code) > 5

union all

select
    operating_day,
    'dlf_under_review' as kind,
    concat('DLF ', tdsp, ' ', loss_code) as subject,
    concat('New coefficients await approval, so those from ', start_date, ' still stand') as detail
from {{ ref('int_dlf_coefficients') }}
where is_carried_over
