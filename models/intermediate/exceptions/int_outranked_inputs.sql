-- The inputs that are loaded for a day and change no figure, as the run took something else in their place.
-- One row per day and input table.

{{ config(materialized='quick_view') }}

with

posted_dlfs as (
    select * from {{ ref('int_distribution_loss_factors') }}
    where basis = '{{ setting("dlf_basis") }}' and posted_dlf is not null
),

outranked as (
    select
        operating_day,
        'dlf_coefficients' as subject,
        'Where posted_dlf has a factor, that was used' as detail
    from {{ ref('int_dlf_coefficients') }}
    semi join posted_dlfs using (operating_day, tdsp, loss_code)

    union distinct

    select
        factors.operating_day,
        'tlf_base_cases' as subject,
        'Where posted_tlf has a factor, that was used' as detail
    from {{ ref('int_transmission_loss_factors') }} as factors
    inner join {{ ref('int_base_cases') }} as cases on {{ covers('cases', 'factors.operating_day') }}
    where cases.area = 'ERCOT' and factors.basis = 'actual' and factors.posted_tlf is not null

    union distinct

    select
        days.operating_day,
        'ufe_weights' as subject,
        'With ufe_source=ercot_segments, the rates of UFE are those of ERCOT, and no weight is used' as detail
    from {{ ref('int_days') }} as days
    inner join {{ ref('stg_ufe_weights') }} as weights on {{ covers('weights', 'days.operating_day') }}
    where '{{ ufe_source() }}' = 'ercot_segments'

    union distinct

    select
        operating_day,
        'market_totals' as subject,
        'With ufe_source=ercot_segments, UFE comes from the segments, and not from the totals' as detail
    from {{ input_table('market_totals') }}
    where
        '{{ ufe_source() }}' = 'ercot_segments' and {{ in_run() }}
        and run_type = {{ text_literal(var('run_type')) }} and determinant = 'ufe' and not is_deleted
)

select
    operating_day,
    'outranked_input' as kind,
    subject,
    detail
from outranked
