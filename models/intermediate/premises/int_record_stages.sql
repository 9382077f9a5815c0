-- Each interval record's energy at each stage. The records stay wide, so the ratios are laid out like
-- them: an interval of a proxy day takes the ratios of all the intervals that it stands for (R14).
-- One row per day, ESI ID, channel and stage.

{{ config(tags='by_premise') }}

with

record_ratios as (
    select
        ratios.segment_id,
        ratios.stage,
        intervals.proxy_interval_count as record_interval_count,
        intervals.proxy_interval_number as record_interval_number,
        {{ summable('ratios.ratio') }} as ratio
    from {{ ref('int_stage_ratios') }} as ratios
    inner join {{ ref('int_proxy_intervals') }} as intervals using (operating_day, interval_number)
    semi join {{ ref('int_premise_records') }} as records
        on ratios.segment_id = records.segment_id and intervals.proxy_interval_count = records.record_interval_count
),

weights as (
    {{ as_wide('record_ratios', ['segment_id', 'stage', 'record_interval_count'], 'ratio', 'record_interval_number') }}
)

select
    records.operating_day,
    records.esi_id,
    records.channel,
    weights.stage,
    interval_usage.file_id,
    interval_usage.source_line,
    interval_usage.day_kwh,
    {{ weighted_sum('interval_usage', 'weights') }} as kwh
from {{ input_table('interval_usage') }} as interval_usage
inner join {{ ref('int_premise_records') }} as records on interval_usage.record_id = records.record_id
inner join weights
    on records.segment_id = weights.segment_id and records.record_interval_count = weights.record_interval_count
where {{ among_days('interval_usage.operating_day', 'select distinct record_day from ' ~ ref('int_premise_records')) }}
