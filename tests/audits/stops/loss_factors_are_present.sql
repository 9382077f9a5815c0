-- R26. Every segment has a TLF and a DLF, posted or computed. The message names each input that is lacking.

{% set dlf_basis = setting('dlf_basis') %}

with

needed as (
    select distinct
        operating_day,
        tdsp,
        loss_code,
        tlf is null as lacks_tlf,
        dlf is null as lacks_dlf
    from {{ ref('int_settlement_loss_factors') }}
    where tlf is null or dlf is null
),

named as (
    select
        needed.*,
        {{ names_of('needed', ['tdsp']) }}
    from needed
),

offered as (
    select tdsp from {{ ref('stg_posted_dlf') }}
    union distinct
    select tdsp from {{ ref('stg_dlf_coefficients') }}
),

misspelled as (
    {{ near_misses('tdsp', ref('int_segments'), 'offered') }}
),

other as (
    select min(tdsp) as example from {{ ref('stg_posted_dlf') }}
    anti join {{ ref('int_segments') }} using (tdsp)
),

system_load as (
    select
        operating_day,
        bool_or(basis = 'actual') as has_actual,
        bool_or(basis = '{{ dlf_basis }}') as has_dlf_basis
    from {{ ref('stg_system_load') }}
    where area = 'ERCOT'
    group by operating_day
),

lacks as (
    select
        'No TLF' as opening,
        '' as subject,
        needed.operating_day,
        concat(
            ': posted_tlf has no actual factor',
            case when system_load.has_actual then '' else ', and system_load has no actual load for ERCOT' end,
            case
                when tlf_lines.slope is not null then ''
                else ', and tlf_base_cases has no case for ERCOT whose on-peak and off-peak loads differ'
            end,
            '. Load the actual loss factors that ERCOT posts, or else all that they are computed from'
        ) as closing
    from needed
    left join system_load on needed.operating_day = system_load.operating_day
    left join {{ in_effect(ref('int_tlf_lines'), ['area'], ref('int_days')) }} as tlf_lines
        on needed.operating_day = tlf_lines.operating_day and tlf_lines.area = 'ERCOT'
    where needed.lacks_tlf

    union all

    select
        'No DLF for ' as opening,
        concat(tdsp, coalesce(' (' || named.tdsp_name || ')', ''), ' loss code ', loss_code) as subject,
        operating_day,
        concat(
            ': posted_dlf has no {{ dlf_basis }} factor',
            case
                when system_load.has_dlf_basis then ''
                else ', and system_load has no {{ dlf_basis }} load for ERCOT'
            end,
            case
                when coefficients.aal_mwh is null then ', and dlf_coefficients has no period for it'
                when system_load.has_dlf_basis then ', and its aal_mwh in dlf_coefficients or the system load is 0'
                else ''
            end,
            coalesce(misspelled.near_miss, ''),
            '. Load the {{ dlf_basis }} loss factors that ERCOT posts, or else all that they are computed from',
            case
                when coalesce(named.tdsp_name, misspelled.near_miss) is not null or other.example is null then ''
                else concat('. If posted_dlf has it by name, such as ', other.example, ', load the TDSP table of ERCOT')
            end
        ) as closing
    from named
    left join system_load using (operating_day)
    left join {{ ref('int_dlf_coefficients') }} as coefficients using (operating_day, tdsp, loss_code)
    left join misspelled using (tdsp)
    cross join other
    where named.lacks_dlf
)

{{ in_sentences('lacks') }}
