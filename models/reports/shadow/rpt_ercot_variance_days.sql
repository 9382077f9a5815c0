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
    case when status = 'agrees' then 0 else variance_count end as variance_count,
    {{ mwh("case when status = 'agrees' then 0 else variance_mwh end") }} as variance_mwh,
    cast(case when status = 'agrees' then 0 else variance_usd end as decimal(18, 2)) as variance_usd
from judged
