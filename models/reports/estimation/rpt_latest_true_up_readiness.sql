-- Whether a true-up now would have enough data: what the day's latest run had, and what has arrived since.

with

arrived as (
    select
        operating_day,
        tdsp
    from {{ ref('int_checked_estimates') }}
    where is_latest and profile_type = 'BUSIDRRQ' and actual_mwh is not null
),

totals as (
    select
        settled.run_id,
        settled.operating_day,
        settled.level,
        settled.tdsp,
        settled.esi_id_count,
        max(settled.with_data_count) + count(arrived.tdsp) as with_data_count,
        settled.required_percent
    from {{ latest('rpt_true_up_readiness') }} as settled
    left join arrived
        on settled.operating_day = arrived.operating_day and (settled.level = 'market' or settled.tdsp = arrived.tdsp)
    group by all
)

select * from {{ true_up_readiness('totals') }}
