-- Our AML against that which ERCOT posted, for the LSEs that some run of ours has. Ours is the latest run
-- of the same type, without DC tie exports. A side that lacks a load zone counts as 0 there.
-- One row per run type, LSE, QSE, settlement point and interval.

{% set key = 'operating_day, run_type, interval_number, lse, qse, settlement_point' %}
{% set posted_days = 'select distinct operating_day from ' ~ reported('stg_ercot_aml') %}

with

posted as (
    select * from {{ reported('stg_ercot_aml') }}
    semi join {{ ref('int_settled_lses') }} using (lse)
),

theirs as (
    select
        {{ key }},
        ercot_aml_mwh
    from {{ by_interval('posted', 'ercot_aml_mwh') }}
),

runs as (
    select * from {{ ref('int_run_days') }}
    where is_latest_of_type
),

segments as (
    select
        loads.*,
        runs.run_type
    from {{ published('fct_load_segment_intervals') }} as loads
    inner join runs on loads.run_id = runs.run_id and loads.operating_day = runs.operating_day
    where {{ among_days('loads.operating_day', posted_days) }} and loads.load_type != 'dc_tie_export'
),

ours as (
    select
        {{ key }},
        {{ mwh('sum(aml_mwh)') }} as aml_mwh
    from segments
    semi join posted using (operating_day, run_type, lse)
    group by {{ key }}
)

select
    runs.run_id,
    {{ key }},
    runs.ufe_source,
    ours.aml_mwh,
    theirs.ercot_aml_mwh,
    case
        when runs.ufe_source != 'none' then {{ mwh('coalesce(ours.aml_mwh, 0) - coalesce(theirs.ercot_aml_mwh, 0)') }}
    end as variance_mwh
from ours
full join theirs using ({{ key }})
left join runs using (operating_day, run_type)
