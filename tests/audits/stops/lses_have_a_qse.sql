-- R26. Every LSE with an active premise is represented by a QSE.

with

misspelled as (
    {{ near_misses('lse', ref('int_premise_groups'), ref('stg_lse_qse')) }}
),

lacks as (
    select
        'lse_qse has no QSE for ' as opening,
        lse as subject,
        premises.operating_day,
        concat(
            ' that was received by the as-of time', coalesce(misspelled.near_miss, ''),
            '. Load lse_qse, with the columns lse, start_date and qse'
        ) as closing
    from {{ ref('int_premise_groups') }} as premises
    left join misspelled using (lse)
    where premises.qse is null
)

{{ in_sentences('lacks') }}
