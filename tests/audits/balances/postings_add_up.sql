-- The QSEs, the TDSPs and the settlement points each hold all of the LSEs' AML.

{% set key = 'operating_day, interval_number' %}

with

lses as (
    select
        {{ key }},
        sum(aml_mwh) as aml_mwh
    from {{ ref('draft_fct_lse_intervals') }}
    group by {{ key }}
),

postings as (
    {% for mart in [
        'fct_qse_intervals', 'fct_tdsp_intervals', 'fct_settlement_point_intervals',
        'fct_qse_settlement_point_intervals',
    ] %}
        select
            '{{ mart }}' as mart,
            {{ key }},
            max(lses.aml_mwh) as lse_mwh,
            sum(posted.aml_mwh) as posted_mwh
        from lses
        full join {{ ref('draft_' ~ mart) }} as posted using ({{ key }})
        group by {{ key }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    concat(
        'In ', {{ interval_name() }}, ', the LSEs have ', coalesce(lse_mwh, 0), ' MWh of AML, but ', mart, ' has ',
        coalesce(posted_mwh, 0)
    ) as problem
from postings
where lse_mwh is distinct from posted_mwh
