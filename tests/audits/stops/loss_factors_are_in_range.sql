-- R26. A loss factor is at least 0 and below 1.

with factors as (
    select
        operating_day,
        interval_number,
        'The TLF' as factor_name,
        tlf as factor
    from {{ ref('int_settlement_loss_factors') }}

    union all

    select
        operating_day,
        interval_number,
        concat('The DLF of ', tdsp, ' loss code ', loss_code) as factor_name,
        dlf as factor
    from {{ ref('int_settlement_loss_factors') }}
)

select
    concat(
        factor_name, ' is ', min_by(factor, interval_number), ' on ', operating_day, ' in interval ',
        min(interval_number), '. It must be at least 0 and below 1'
    ) as problem
from factors
where not (factor >= 0 and factor < 1)
group by operating_day, factor_name
