-- Protocols 11.1.2(1), 11.1.3(1) and 11.1.4(1)(f) to (h). The tests of a whole retrieval, reported on the
-- day of its first interval. A test is left out where the retrieval or the master file lacks its input.
-- One row per retrieval and failed test.

{% set tests = [
    ('device_id', '11.1.2(1)', 'device_id != master_device_id',
        "'came from device ', device_id, ', and the master file has ', master_device_id"),
    ('protocol', '11.1.2(1)', 'protocol != master_protocol',
        "'used protocol ', protocol, ', and the master file has ', master_protocol"),
    ('clock_drift', '11.1.3(1)', 'abs(clock_drift_seconds) > 9',
        "'found the clock ', clock_drift_seconds, ' seconds out, beyond 9'"),
    ('overlap', '11.1.4(1)(f)', 'overlapped_retrieved_at is not null',
        "'overlaps that of ', overlapped_retrieved_at, ' UTC and is not a correction, so it was rejected'"),
    ('energy_tolerance', '11.1.4(1)(g)', difference_pct('interval_mwh', 'register_mwh') ~ ' > max_difference_pct',
        "'has ', interval_mwh, ' MWh in its intervals and ', register_mwh, ' between its register readings'"),
    ('interval_count', '11.1.4(1)(h)', 'collected_count != expected_count or stray_count > 0',
        "'has ', collected_count, ' intervals of ', expected_count, ' expected, ', stray_count, ' outside its span'"),
] %}

with

collected as (
    select
        meter_id,
        channel,
        retrieved_at,
        count(readings.mwh) as collected_count,
        sum(readings.mwh) as interval_mwh,
        count_if(
            readings.interval_number > {{ intervals_between('readings.operating_day', 'readings.operating_day + 1') }}
            or {{ quarter_hour(midnight_utc('readings.operating_day')) }} + readings.interval_number
            not between retrievals.start_quarter_hour + 1 and retrievals.stop_quarter_hour
        ) as stray_count
    from {{ ref('stg_eps_readings') }} as readings
    inner join {{ ref('int_eps_retrievals') }} as retrievals using (meter_id, channel, retrieved_at)
    where cast(retrievals.start_time as date) between {{ from_day() }} and {{ to_day() }} + 1
    group by meter_id, channel, retrieved_at
),

observed as (
    select
        retrievals.*,
        calendar.operating_day,
        rejections.overlapped_retrieved_at,
        retrievals.start_quarter_hour - calendar.first_quarter_hour + 1 as first_interval_number,
        retrievals.stop_quarter_hour - retrievals.start_quarter_hour as expected_count,
        coalesce(collected.collected_count, 0) as collected_count,
        coalesce(collected.stray_count, 0) as stray_count,
        {{ mwh('coalesce(collected.interval_mwh, 0)') }} as interval_mwh,
        {{ mwh('retrievals.stop_register_mwh - retrievals.start_register_mwh') }} as register_mwh,
        meters.device_id as master_device_id,
        meters.protocol as master_protocol,
        meters.max_register_difference_pct as max_difference_pct
    from {{ ref('int_eps_retrievals') }} as retrievals
    left join collected using (meter_id, channel, retrieved_at)
    left join {{ ref('int_eps_rejections') }} as rejections using (meter_id, channel, retrieved_at)
    inner join {{ ref('int_eps_calendar') }} as calendar
        on retrievals.start_quarter_hour - calendar.first_quarter_hour between 0 and calendar.interval_count - 1
    left join {{ ref('int_eps_meter_days') }} as meters
        on retrievals.meter_id = meters.meter_id and calendar.operating_day = meters.operating_day
    where {{ in_run('calendar.operating_day') }}
)

{% for validation, paragraph, fails, words in tests %}
    select
        operating_day,
        meter_id,
        channel,
        '{{ validation }}' as validation,
        '{{ paragraph }}' as paragraph,
        first_interval_number,
        concat('The retrieval of ', retrieved_at, ' UTC ', {{ words }}) as detail
    from observed
    where {{ fails }}
    {{ 'union all' if not loop.last }}
{% endfor %}
