-- R26. Every segment has a TLF and a DLF, posted or computed. The message names the input that is lacking.

{% set dlf_basis = setting('dlf_basis') %}

with

needed as (
    select * from {{ ref('int_settlement_loss_factors') }}
),

system_load as (
    select distinct
        operating_day,
        basis
    from {{ ref('stg_system_load') }}
    where area = 'ERCOT'
)

select distinct
    concat(
        'No TLF on ', needed.operating_day, ': posted_tlf has no actual factor, and ',
        case
            when system_load.basis is null then 'system_load has no actual load for ERCOT'
            else 'tlf_base_cases has no case for ERCOT whose on-peak and off-peak loads differ'
        end
    ) as problem
from needed
left join system_load on needed.operating_day = system_load.operating_day and system_load.basis = 'actual'
where needed.tlf is null

union all

select distinct
    concat(
        'No DLF for ', needed.tdsp, ' loss code ', needed.loss_code, ' on ', needed.operating_day,
        ': posted_dlf has no {{ dlf_basis }} factor, and ',
        case
            when system_load.basis is null then 'system_load has no {{ dlf_basis }} load for ERCOT'
            else 'dlf_coefficients has no period for it, or its aal_mwh or the system load is 0'
        end
    ) as problem
from needed
left join system_load on needed.operating_day = system_load.operating_day and system_load.basis = '{{ dlf_basis }}'
where needed.dlf is null
