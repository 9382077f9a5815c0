-- Protocols 13.3(1). The approved coefficients of each day. While new ones are under review, the last
-- approved ones outlive their period. With no review, a period that has ended leaves the day without any.
-- One row per TDSP, loss code and day.

{{ config(materialized='quick_view') }}

with

days_under_review as (
    select distinct
        days.operating_day,
        reviews.tdsp,
        reviews.loss_code
    from {{ ref('stg_dlf_reviews') }} as reviews
    inner join {{ ref('int_days') }} as days on {{ covers('reviews', 'days.operating_day') }}
),

approved as (
    select
        days.operating_day,
        periods.*,
        coalesce(periods.stop_date <= days.operating_day, false) as is_carried_over
    from {{ ref('stg_dlf_coefficients') }} as periods
    inner join {{ ref('int_days') }} as days on periods.start_date <= days.operating_day
),

ranked as (
    select
        approved.*,
        row_number() over (
            partition by approved.operating_day, approved.tdsp, approved.loss_code
            order by
                approved.is_carried_over,
                case when approved.is_carried_over then approved.stop_date end desc,
                {{ by_precedence('approved') }}
        ) as precedence
    from approved
    left join days_under_review as reviewed using (operating_day, tdsp, loss_code)
    where not approved.is_carried_over or reviewed.tdsp is not null
)

select * from ranked
where precedence = 1
