-- Protocols 11.3.2(1). Where a retailer's own records differ from ERCOT's, with the evidence and the deadlines.
-- One row per ESI ID and difference.

{{ config(materialized='quick_table') }}

{% set key = 'esi_id, kind, first_day' %}

with

loads as (
    select
        differences.esi_id,
        differences.kind,
        differences.first_day,
        {{ kwh_to_mwh('cast(sum(loads.load_kwh) as double)') }} as mwh_at_stake,
        count(*) as metered_days
    from {{ ref('int_registration_differences') }} as differences
    inner join {{ ref('int_loads_at_stake') }} as loads
        on
            differences.esi_id = loads.esi_id
            and loads.operating_day between differences.first_day and differences.last_day
    group by differences.esi_id, differences.kind, differences.first_day
),

differences as (
    select
        {{ key }},
        last_day,
        our_value,
        ercot_value,
        nullif(concat_ws('. ', detail, case
            when coalesce(loads.metered_days, 0) <= {{ days_between('first_day', 'last_day') }}
                then concat('Days with meter data: ', coalesce(loads.metered_days, 0))
        end), '') as detail,
        our_file_id,
        our_line,
        ercot_file_id,
        ercot_line,
        loads.mwh_at_stake
    from {{ ref('int_registration_differences') }}
    left join loads using ({{ key }})
    union all
    select * from {{ ref('int_usage_differences') }}
    union all
    select * from {{ ref('int_read_differences') }}
),

{% for side in ['our', 'ercot'] -%}
    {{ side }}_files as (
        select distinct
            file_id,
            path
        from {{ of_side(side, 'files') }}
    ),
{% endfor %}

companies as (
    select
        differences.esi_id,
        differences.kind,
        differences.first_day,
        spans.lse,
        spans.tdsp,
        row_number() over (
            partition by differences.esi_id, differences.kind, differences.first_day
            order by spans.side = 'our', spans.start_date
        ) as preference
    from differences
    inner join {{ ref('int_compared_spans') }} as spans
        on
            differences.esi_id = spans.esi_id
            and spans.status = 'active'
            and differences.last_day >= spans.start_date
            and differences.first_day < coalesce(spans.stop_date, date '9999-12-31')
),

still_open as (
    select
        periods.first_day as period_first_day,
        periods.last_day as period_last_day,
        min(deadlines.operating_day) as first_open_day,
        min_by(deadlines.last_dispute_day, deadlines.operating_day) as open_until_day
    from (select distinct first_day, last_day from differences) as periods -- noqa: ST05, LT09
    inner join {{ ref('int_deadlines') }} as deadlines
        on deadlines.operating_day between periods.first_day and periods.last_day
    where deadlines.last_dispute_day >= {{ today() }}
    group by periods.first_day, periods.last_day
)

select
    {{ key }},
    differences.last_day,
    differences.our_value,
    differences.ercot_value,
    differences.mwh_at_stake,
    differences.detail,
    companies.lse,
    companies.tdsp,
    our_files.path as our_file,
    differences.our_line,
    ercot_files.path as ercot_file,
    differences.ercot_line,
    deadlines.next_run_type,
    deadlines.next_run_day,
    deadlines.last_dispute_day,
    deadlines.last_adr_day,
    still_open.first_open_day,
    still_open.open_until_day,
    deadlines.next_run_day_source,
    deadlines.last_dispute_day_source,
    deadlines.last_adr_day_source
from differences
left join companies using ({{ key }})
left join our_files on differences.our_file_id = our_files.file_id
left join ercot_files on differences.ercot_file_id = ercot_files.file_id
left join {{ ref('int_deadlines') }} as deadlines on greatest(first_day, {{ from_day() }}) = deadlines.operating_day
left join still_open on first_day = still_open.period_first_day and differences.last_day = still_open.period_last_day
where coalesce(companies.preference, 1) = 1
