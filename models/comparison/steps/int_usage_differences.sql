-- Protocols 11.3.2(1). The interval records that differ. At stake is the sum of each interval's absolute difference,
-- so a day that is shifted by an hour shows, though its total is the same.
-- One row per ESI ID, day and channel.

with

{% for side in ['our', 'ercot'] -%}
    {{ side }}_records as (
        select * from {{ ref('int_compared_usage') }}
        where side = '{{ side }}'
    ),
{% endfor %}

differing as (
    select
        esi_id,
        case channel when 'load' then 'interval_usage' else 'export_usage' end as kind,
        {% for side in ['our', 'ercot'] -%}
            cast({{ side }}_records.day_kwh as string) || ' kWh' as {{ side }}_value,
            {{ side }}_records.file_id as {{ side }}_file_id,
            {{ side }}_records.source_line as {{ side }}_line,
            {{ side }}_records.record_id as {{ side }}_record_id,
        {% endfor -%}
        operating_day as first_day,
        operating_day as last_day
    from our_records
    full join ercot_records using (esi_id, operating_day, channel)
    where our_records.intervals_hash is distinct from ercot_records.intervals_hash and {{ both_hold('interval_usage') }}
),

settled as (
    select * from differing
    semi join {{ ref('int_compared_stretches') }} as stretches on {{ is_settled_on('differing', 'stretches', 'IDR') }}
),

{% for side in ['our', 'ercot'] -%}
    {{ side }}_intervals as (
        select * from {{ of_side(side, 'interval_usage') }} as records
        semi join settled on records.record_id = settled.{{ side }}_record_id
        where {{ in_run() }}
    ),
{% endfor %}

measured as (
    select
        settled.*,
        {{ over_intervals('abs(coalesce(ours.{name}, 0) - coalesce(theirs.{name}, 0))') }} as differing_kwh,
        {{ over_intervals('case when ours.{name} != theirs.{name} then 1 else 0 end') }} as differing_count,
        {{ first_differing_interval('ours', 'theirs') }} as first_difference
    from settled
    left join our_intervals as ours on settled.our_record_id = ours.record_id
    left join ercot_intervals as theirs on settled.ercot_record_id = theirs.record_id
)

select
    esi_id,
    kind,
    first_day,
    last_day,
    our_value,
    ercot_value,
    coalesce(
        {{ what_is_missing('record') }}, concat('Intervals that differ: ', differing_count, '. ', first_difference)
    ) as detail,
    our_file_id,
    our_line,
    ercot_file_id,
    ercot_line,
    {{ kwh_to_mwh('differing_kwh') }} as mwh_at_stake
from measured
