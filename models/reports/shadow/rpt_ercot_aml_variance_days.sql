-- Each day's AML in a load zone against ERCOT's posting, with what could not be compared.

{% set key = 'run_type, operating_day, lse, qse, settlement_point' %}

with

totals as (
    select
        {{ key }},
        run_id,
        ufe_source,
        {{ mwh('sum(aml_mwh)') }} as aml_mwh,
        {{ mwh('sum(ercot_aml_mwh)') }} as ercot_aml_mwh
    from {{ ref('int_aml_variances') }}
    group by {{ key }}, run_id, ufe_source
),

variances as (
    select
        {{ key }},
        count(*) as variance_count,
        {{ mwh('sum(variance_mwh)') }} as variance_mwh,
        {{ total_usd('variance_usd') }} as variance_usd
    from {{ ref('rpt_ercot_aml_variance') }}
    group by {{ key }}
),

judged as (
    select
        *,
        case
            when totals.run_id is null then 'no_run'
            when totals.ufe_source = 'none' then 'no_aml'
            when variances.variance_count is null then 'agrees'
            when totals.aml_mwh is null then 'only_ercot'
            when totals.ercot_aml_mwh is null then 'only_ours'
            else 'differs'
        end as status
    from totals
    left join variances using ({{ key }})
)

select
    run_id,
    {{ key }},
    status,
    aml_mwh,
    ercot_aml_mwh,
    {{ variance_totals() }},
    ufe_source,
    {{ names_of('judged', ['lse', 'qse']) }}
from judged
