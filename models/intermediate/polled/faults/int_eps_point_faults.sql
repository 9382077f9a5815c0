-- What is wrong with the configuration of a metering point, or missing from its data.
-- One row per day, point and fault.

{% set rules = [
    ('site_type is null', "'is not in eps_sites, but has point ', point_id"),
    ("case site_type when 'resource' then point_type = 'radial' when 'noie' then point_type not in ('poi', 'radial')"
        ~ " when 'analysis_zone' then point_type != 'poi' end",
        "'is of type ', site_type, ', and cannot have the ', point_type, ' point ', point_id"),
    ('primary_count != 1', "'has ', primary_count, ' primary meters at point ', point_id, ' in eps_meters, not one'"),
    ('meter_count > role_count and primary_count = 1', "'has two meters in one role at point ', point_id"),
    ("point_type != 'poi' and channels = 'generation'", "'has no load channel at point ', point_id"),
    ('abs(compensation_pct) >= 100', "'compensates point ', point_id, ' by ', compensation_pct, '%'"),
    ("auxiliary_load != 'none' and not is_storage", "'has an auxiliary_load at ', point_id, ', which is not storage'"),
    ("auxiliary_load = 'default' and nameplate_mw is null",
        "'needs a nameplate_mw at point ', point_id, ' for its default auxiliary load'"),
    ("auxiliary_load = 'default' and treatment = 'wsl'",
        "'cannot have WSL treatment at point ', point_id, ', whose charging load is not metered or telemetered'"),
    ("excluded_esi_id is not null and point_type != 'excluded_load' and auxiliary_load != 'telemetered_excluded'",
        "'has an auxiliary_esi_id at point ', point_id, ', whose auxiliary load is not excluded'"),
    ("point_type = 'radial' and channels = 'both'",
        "'meters generation at the radial point ', point_id, ', which is one-way. Make it a poi point of tie lines'"),
    ("esi_id is null and fills_esi_id and treatment is distinct from 'excluded'",
        "'needs an esi_id for the load at point ', point_id"),
    ("has_accumulator and injections = 'mixed' and channels != 'both'",
        "'has mixed injections, so it must meter both channels at point ', point_id"),
    ("point_type = 'settlement_only_storage' and treatment != 'netted' and not has_single_poi",
        "'needs a single POI for the settlement-only storage at point ', point_id"),
    ('resource_id is not null and owner_id is null and is_netted',
        "'has no resource ', resource_id, ' in eps_owners, but point ', point_id, ' names it'"),
    ('gap_count > 0',
        "'has no value for ', gap_count, ' intervals at point ', point_id, ', first in interval ', first_gap,"
        ~ " ' of its ', gap_channel, ' channel, and nothing to estimate from. Load readings, SCADA or an edit'"),
] %}

with

meters as (
    select
        operating_day,
        point_id,
        count(*) as meter_count,
        count(distinct meter_role) as role_count,
        count_if(meter_role = 'primary') as primary_count
    from {{ ref('int_eps_meter_days') }}
    group by operating_day, point_id
),

gaps as (
    select
        operating_day,
        point_id,
        count(distinct interval_number) as gap_count,
        min(interval_number) as first_gap,
        min_by(channel, concat(1000 + interval_number, channel)) as gap_channel
    from {{ ref('int_eps_values') }}
    where mwh is null
    group by operating_day, point_id
),

checked as (
    select
        points.*,
        sites.injections,
        sites.has_single_poi,
        owners.resource_id as owner_id,
        meters.meter_count,
        meters.role_count,
        coalesce(meters.primary_count, 0) as primary_count,
        gaps.gap_count,
        gaps.first_gap,
        gaps.gap_channel
    from {{ ref('int_eps_point_days') }} as points
    left join {{ ref('int_eps_site_days') }} as sites using (operating_day, site_id)
    left join meters using (operating_day, point_id)
    left join gaps using (operating_day, point_id)
    left join {{ ref('int_eps_owner_days') }} as owners using (operating_day, site_id, resource_id)
)

{{ site_faults('checked', rules) }}
