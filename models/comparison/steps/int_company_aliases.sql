-- A retailer may have names of its own for companies. Two names that each only one side uses are one company, if each
-- is the other's commonest match.
-- One row per role and name of ours.

{% set roles = ['lse', 'tdsp'] %}

with

{% for role in roles -%}
    shared_{{ role }}s as (
        select {{ role }} from {{ ref('int_compared_spans') }}
        group by {{ role }}
        having count(distinct side) = 2
    ),
{% endfor %}

matches as (
    {% for role in roles %}
        select
            '{{ role }}' as kind,
            our_{{ role }} as our_value,
            ercot_{{ role }} as ercot_value,
            count(distinct esi_id) as esi_id_count
        from {{ ref('int_paired_spans') }}
        anti join shared_{{ role }}s on {{ role }} in (our_{{ role }}, ercot_{{ role }})
        group by our_{{ role }}, ercot_{{ role }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

ranked as (
    select
        *,
        row_number() over (partition by kind, our_value order by esi_id_count desc, ercot_value asc) as our_rank,
        row_number() over (partition by kind, ercot_value order by esi_id_count desc, our_value asc) as ercot_rank
    from matches
)

select
    kind,
    our_value,
    ercot_value,
    esi_id_count
from ranked
where our_rank = 1 and ercot_rank = 1
