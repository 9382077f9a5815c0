-- Protocols 13.1.2, R18. The factors that the run's segments need: the deemed actual TLF, and the DLF on
-- the basis `dlf_basis`. Loss code T has none (13.3(3)). A missing factor stays null and fails an audit.
-- One row per TDSP, loss code and interval.

with

needed as (
    select distinct
        operating_day,
        tdsp,
        loss_code
    from {{ ref('int_segments') }}
),

distribution as (
    select * from {{ ref('int_distribution_loss_factors') }}
    where basis = '{{ setting("dlf_basis") }}'
),

transmission as (
    select * from {{ ref('int_transmission_loss_factors') }}
    where basis = 'actual'
)

select
    operating_day,
    interval_number,
    tdsp,
    loss_code,
    transmission.tlf,
    case when loss_code = 'T' then 0 else distribution.dlf end as dlf
from needed
inner join {{ ref('int_intervals') }} using (operating_day)
left join distribution using (operating_day, interval_number, tdsp, loss_code)
left join transmission using (operating_day, interval_number)
