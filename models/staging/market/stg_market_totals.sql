-- ERCOT posts these after its run, so the as-of time does not apply: the latest of the run's type is taken.

with

of_this_run_type as (
    select * from {{ input_table('market_totals') }}
    where {{ in_run() }} and run_type = {{ text_literal(var('run_type')) }} and '{{ ufe_source() }}' != 'ercot_segments'
),

days as (
    select * from {{ current_versions('of_this_run_type', key=['operating_day', 'ufe_zone', 'determinant']) }}
)

select
    operating_day,
    interval_number,
    ufe_zone,
    determinant,
    total_mwh
from {{ by_interval('days', 'total_mwh') }}
