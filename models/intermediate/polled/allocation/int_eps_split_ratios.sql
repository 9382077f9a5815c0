-- Protocols 11.1.7(1), R30. Each owner's share of a site's net generation: by the signals, if all are there and
-- not all are 0; else by the last such signals, within 12 months and since the owners last changed; else by
-- ownership. A negative signal counts as 0.
-- One row per site, resource and interval of the run.

with

owners as (
    select * from {{ ref('int_eps_owner_days') }}
    where {{ in_run() }}
),

line_ups as (
    select distinct
        site_id,
        owners_since,
        owner_count,
        resource_id
    from owners
),

signals as (
    select
        line_ups.*,
        calendar.operating_day,
        calendar.first_quarter_hour + signals.interval_number - 1 as quarter_hour,
        {{ positive('signals.mwh') }} as signal_mwh
    from {{ ref('stg_eps_split_signals') }} as signals
    inner join {{ ref('int_eps_calendar') }} as calendar on signals.operating_day = calendar.operating_day
    inner join line_ups on signals.site_id = line_ups.site_id and signals.resource_id = line_ups.resource_id
    where signals.operating_day >= line_ups.owners_since and signals.interval_number <= calendar.interval_count
),

valid as (
    select
        site_id,
        owners_since,
        operating_day as valid_day,
        quarter_hour as valid_from,
        lead(quarter_hour) over (partition by site_id, owners_since order by quarter_hour) as valid_until,
        sum(signal_mwh) as total_mwh
    from signals
    group by site_id, owners_since, operating_day, quarter_hour
    having count(signal_mwh) = min(owner_count) and sum(signal_mwh) > 0
),

intervals as (
    select
        owners.*,
        intervals.interval_number,
        calendar.first_quarter_hour + intervals.interval_number - 1 as quarter_hour,
        calendar.twelve_months_before
    from owners
    inner join {{ ref('int_eps_calendar') }} as calendar using (operating_day)
    inner join {{ ref('int_intervals') }} as intervals using (operating_day)
)

select
    intervals.operating_day,
    intervals.interval_number,
    intervals.site_id,
    intervals.resource_id,
    case
        when valid.valid_from is null then 'ownership'
        when valid.valid_from = intervals.quarter_hour then 'signals'
        else 'last_valid_signals'
    end as split_basis,
    coalesce(
        {{ divide('signals.signal_mwh', 'valid.total_mwh') }}, {{ divide('intervals.ownership_pct', 100) }}
    ) as split_ratio
from intervals
left join valid
    on
        intervals.site_id = valid.site_id
        and intervals.owners_since = valid.owners_since
        and intervals.quarter_hour >= valid.valid_from
        and intervals.quarter_hour < coalesce(valid.valid_until, 2147483647)
        and intervals.twelve_months_before <= valid.valid_day
left join signals
    on
        intervals.site_id = signals.site_id
        and intervals.owners_since = signals.owners_since
        and intervals.resource_id = signals.resource_id
        and valid.valid_from = signals.quarter_hour
