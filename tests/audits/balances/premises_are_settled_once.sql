-- R1. Every active ESI ID is settled by exactly one method, and no other ESI ID is.

with mentions as (
    select
        operating_day,
        esi_id,
        1 as times_active,
        0 as times_settled
    from {{ ref('int_active_premises') }}

    union all

    select
        operating_day,
        esi_id,
        0 as times_active,
        1 as times_settled
    from {{ ref('int_premise_methods') }}
)

select
    concat(
        'ESI ID ', esi_id, ' has ', sum(times_active), ' active periods on ', operating_day,
        ' and is settled ', sum(times_settled), ' times'
    ) as problem
from mentions
group by operating_day, esi_id
having sum(times_active) != 1 or sum(times_settled) != 1
