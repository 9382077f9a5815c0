-- Protocols 9.5.8(2). Whether a true-up of each settled day would have enough data now, by the registration and
-- the meter data as they stand.

with

loads as (
    select * from {{ current_versions(ref('int_arrived_loads'), ['esi_id', 'operating_day']) }}
),

premises as (
    select
        runs.operating_day,
        spans.tdsp,
        spans.mre,
        spans.meter_type = 'IDR' and exists (
            select 1 from {{ reported('stg_eps_esi_ids') }} as polled
            where polled.esi_id = spans.esi_id and {{ covers('polled', 'runs.operating_day') }}
        ) as is_polled,
        case
            when spans.meter_type = 'IDR' then loads.esi_id is not null
            else exists (
                select 1 from {{ reported('stg_meter_reads') }} as meter_reads
                where meter_reads.esi_id = spans.esi_id and {{ covers('meter_reads', 'runs.operating_day') }}
            )
        end as was_sent
    from {{ ref('int_tested_spans') }} as spans
    inner join {{ ref('rpt_latest_runs') }} as runs on {{ covers('spans', 'runs.operating_day') }}
    left join loads on spans.esi_id = loads.esi_id and runs.operating_day = loads.operating_day
    where spans.status = 'active' and spans.profile_type = 'BUSIDRRQ'
),

judged as (
    select
        *,
        is_polled or was_sent as has_data
    from premises
)

select
    runs.run_id,
    readiness.*
from ({{ true_up_readiness('judged') }}) as readiness
inner join {{ ref('rpt_latest_runs') }} as runs on readiness.operating_day = runs.operating_day
