-- What was compared with ERCOT's figures and what could not be, so that no variance is not taken for agreement.

with

variances as (
    select
        operating_day,
        run_type,
        lse,
        count(*) as variance_count,
        {{ mwh('sum(variance_mwh)') }} as variance_mwh,
        {{ total_usd('variance_usd') }} as variance_usd
    from {{ ref('rpt_ercot_variance') }}
    group by operating_day, run_type, lse
),

judged as (
    select
        *,
        case
            when lses.run_id is null then 'no_run'
            when not lses.is_compared then 'no_ercot_figures'
            when variances.variance_count > 0 then 'differs'
            else 'agrees'
        end as status
    from {{ ref('int_shadowed_lses') }} as lses
    left join variances using (operating_day, run_type, lse)
)

select
    run_id,
    run_type,
    operating_day,
    lse,
    status,
    {{ variance_totals() }},
    ufe_source,
    {{ names_of('judged', ['lse']) }}
from judged
