-- R26. Every segment has a TLF and a DLF, posted or computed. The message names the input that is lacking.

{% set dlf_basis = setting('dlf_basis') %}

with

needed as (
    select
        factors.*,
        {{ names_of('factors', ['tdsp']) }}
    from {{ ref('int_settlement_loss_factors') }} as factors
    where factors.tlf is null or factors.dlf is null
),

others as (
    select min(tdsp) as tdsp from {{ ref('stg_posted_dlf') }}
    anti join {{ ref('int_segments') }} using (tdsp)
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
        'No DLF for ', needed.tdsp, coalesce(' (' || needed.tdsp_name || ')', ''),
        ' loss code ', needed.loss_code, ' on ', needed.operating_day,
        ': posted_dlf has no {{ dlf_basis }} factor, and ',
        case
            when system_load.basis is null then 'system_load has no {{ dlf_basis }} load for ERCOT'
            else 'dlf_coefficients has no period for it, or its aal_mwh or the system load is 0'
        end,
        case
            when needed.tdsp_name is null and others.tdsp is not null
                then concat('. If posted_dlf has it by name, such as ', others.tdsp, ', load the TDSP table of ERCOT')
            else ''
        end
    ) as problem
from needed
left join system_load on needed.operating_day = system_load.operating_day and system_load.basis = '{{ dlf_basis }}'
cross join others
where needed.dlf is null
