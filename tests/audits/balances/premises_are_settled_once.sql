-- R1. Every active ESI ID is settled by exactly one method, and no other ESI ID is.
-- Counting every ESI ID by name would be the run's peak of memory. So they are dealt into buckets by
-- hash, and counted by name only in a bucket whose two sides differ or that holds a repeat.

{% set mentions %}
    (
        select operating_day, esi_id, 1 as times_active, 0 as times_settled from {{ ref('int_active_premises') }}
        union all
        select operating_day, esi_id, 0 as times_active, 1 as times_settled from {{ ref('int_premise_methods') }}
    )
{% endset %}
{% set premise = 'hash(operating_day, esi_id)' %}

with

doubtful_buckets as (
    select {{ premise }} % 4096 as bucket
    from {{ mentions }}
    group by bucket
    having
        sum(times_active) != sum(times_settled)
        or sum((times_active - times_settled) * cast({{ premise }} % 1000000007 as bigint)) != 0

    union

    select {{ premise }} % 4096 as bucket
    from {{ with_repeated_key(ref('int_premise_methods'), ['operating_day', 'esi_id']) }}
)

select
    concat(
        'ESI ID ', esi_id, ' has ', sum(times_active), ' active periods on ', operating_day,
        ' and is settled ', sum(times_settled), ' times'
    ) as problem
from {{ mentions }}
semi join doubtful_buckets on {{ premise }} % 4096 = doubtful_buckets.bucket
group by operating_day, esi_id
having sum(times_active) != 1 or sum(times_settled) != 1
