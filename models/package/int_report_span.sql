-- R35. What `ercot-das report` takes for its vars: the days of the runs that count, and all that has been received.
-- One row.

{{ config(enabled=has_own_tables(), post_hook='{{ prepare_reports() }}') }}

-- depends_on: {{ ref('int_kept_run') }}

with runs as (
    select
        kept.from_day,
        kept.to_day,
        {{ is_in_force('kept', 'retired') }} as is_counted
    from {{ source('published', 'dim_runs') }} as kept
    left join {{ source('ledger', 'retirements') }} as retired on kept.run_id = retired.run_id
)

select
    coalesce(min(case when is_counted then from_day end), {{ typed_literal(var('from_day'), 'date') }}) as from_day,
    coalesce(max(case when is_counted then to_day end), {{ typed_literal(var('to_day'), 'date') }}) as to_day,
    case
        when count(*) > 0 then {{ typed_literal(var('report_as_of_utc') or '9999-01-01 00:00:00', 'timestamp') }}
        else {{ typed_literal(var('as_of_utc'), 'timestamp') }}
    end as as_of_utc
from runs
