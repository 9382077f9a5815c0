-- What a run reports about ERCOT-polled meters. None of it stops the run.
-- One row per day, kind, subject and detail.

{{ config(tags='polled') }}

select
    operating_day,
    'eps_validation' as kind,
    meter_id as subject,
    concat('The meter failed ', count(*), ' of its tests, as fct_eps_validations shows') as detail
from {{ ref('int_eps_validations') }}
group by operating_day, meter_id

union all

select
    operating_day,
    'eps_substitution' as kind,
    point_id as subject,
    concat(count(*), ' intervals of the ', channel, ' channel come from ', value_source) as detail
from {{ ref('int_eps_values') }}
where value_source != 'primary' and {{ in_run() }}
group by operating_day, point_id, channel, value_source

union all

select
    operating_day,
    'eps_compensation_change' as kind,
    point_id as subject,
    concat('Loss compensation changes again, less than a year after it did on ', last_changed_on) as detail
from {{ ref('int_eps_compensation_changes') }}

union all

select
    operating_day,
    'eps_unused_data' as kind,
    subject,
    detail
from {{ ref('int_eps_unused_data') }}

union all

select
    operating_day,
    'eps_revision_off' as kind,
    site_id as subject,
    concat('No boxed text applies to the ', point_type, ' at ', point_id, ', so it stays in the net flow') as detail
from {{ ref('int_eps_point_days') }}
where treatment = 'netted' and {{ in_run() }}

union all

select
    operating_day,
    'eps_load_unsettled' as kind,
    site_id as subject,
    concat('ESI ID ', esi_id, ' is not an active interval premise, so ', sum(load_mwh), ' MWh is not settled') as detail
from {{ ref('int_eps_esi_id_loads') }}
anti join {{ ref('int_eps_premises') }} using (operating_day, esi_id)
where {{ in_run() }}
group by operating_day, site_id, esi_id

union all

select distinct
    operating_day,
    'eps_spare_esi_id' as kind,
    esi_id as subject,
    concat('The load at its point, ', point_id, ', is settled elsewhere, so the point gives it none') as detail
from {{ ref('int_eps_spare_esi_ids') }}

union all

select
    operating_day,
    'eps_negative_value' as kind,
    point_id as subject,
    concat('The ', channel, ' channel falls to ', min(mwh), ' MWh in an interval; the value was kept') as detail
from {{ ref('int_eps_values') }}
where mwh < 0 and {{ in_run() }}
group by operating_day, point_id, channel

union all

select
    operating_day,
    'negative_interval' as kind,
    esi_id as subject,
    concat('Its polled load falls to ', min(load_mwh), ' MWh in an interval; the value was kept') as detail
from {{ ref('int_eps_esi_id_loads') }}
where load_mwh < 0 and {{ in_run() }}
group by operating_day, esi_id

union all

select
    operating_day,
    'eps_split_by_ownership' as kind,
    site_id as subject,
    concat(
        'No valid signals split its generation in ', count(distinct interval_number), ' intervals, so ownership did'
    ) as detail
from {{ ref('int_eps_resources') }}
where split_basis = 'ownership' and split_ratio < 1 and generation_mwh > 0
group by operating_day, site_id

union all

select
    operating_day,
    'negative_noie_tlf' as kind,
    site_id as subject,
    concat(
        'Its own line gives a TLF below 0 in ', count(*), ' intervals, down to ', min(line_tlf), '. It was taken as 0'
    ) as detail
from {{ ref('int_eps_area_loads') }}
where line_tlf < own_tlf and {{ in_run() }}
group by operating_day, site_id

union all

select
    operating_day,
    'analysis_zone_fault' as kind,
    site_id as subject,
    concat('The zone ', fault) as detail
from {{ ref('int_eps_faults') }}
where not stops_run and {{ in_run() }}
