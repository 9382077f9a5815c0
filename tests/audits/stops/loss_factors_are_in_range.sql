-- R26. A loss factor is at least 0 and below 1.

with

factors as (
    select
        operating_day,
        interval_number,
        'The TLF' as factor_name,
        'tlf_base_cases' as source_table,
        tlf as factor
    from {{ ref('int_settlement_loss_factors') }}

    union all

    select
        operating_day,
        interval_number,
        concat('The DLF of ', tdsp, ' loss code ', loss_code) as factor_name,
        'dlf_coefficients' as source_table,
        dlf as factor
    from {{ ref('int_settlement_loss_factors') }}
),

lacks as (
    select
        '' as opening,
        operating_day,
        concat(factor_name, ' is out of range') as subject,
        concat(
            ': it is ', first_value(factor) over in_order, ' in interval ', first_value(interval_number) over in_order,
            ' of the first, and must be at least 0 and below 1. Check system_load and ', source_table
        ) as closing
    from factors
    where not (factor >= 0 and factor < 1)
    window in_order as (partition by factor_name order by operating_day, interval_number)
)

{{ in_sentences('lacks') }}
