-- ERCOT posts these after its run, so the as-of time does not apply: the latest of the run's type is taken.

with

of_this_run_type as (
    select * from {{ input_table('ercot_segments') }}
    where
        {{ in_run() }} and run_type = {{ text_literal(var('run_type')) }} and stage in ('nlal', 'aml')
        and '{{ ufe_source() }}' = 'ercot_segments'
),

days as (
    select * from {{ current_versions('of_this_run_type', key=['operating_day', 'stage', ercot_segment_key()]) }}
)

select
    operating_day,
    interval_number,
    {{ ercot_segment_key() }},
    max(case when stage = 'nlal' then mwh end) as nlal_mwh,
    max(case when stage = 'aml' then mwh end) as aml_mwh
from {{ by_interval('days', 'mwh') }}
group by operating_day, interval_number, {{ ercot_segment_key() }}
