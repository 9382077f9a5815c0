-- Protocols 11.3.2(1). Each premise's day at the four stages, with the evidence for a variance filing.

{{ config(tags='by_premise') }}

with

records as (
    select * from {{ ref('int_record_stages') }}
    where stage = 'load'
),

profiled as (
    select
        scales.*,
        meter_reads.file_id,
        meter_reads.source_line
    from {{ ref('int_premise_scales') }} as scales
    left join {{ input_table('meter_reads') }} as meter_reads on scales.read_record_id = meter_reads.record_id
),

premises as (
    select
        methods.*,
        segments.segment_id
    from {{ ref('int_premise_methods') }} as methods
    inner join {{ ref('int_segments') }} as segments using (group_id, method)
    where {{ by_premise() }}
)

select
    {{ run_id() }} as run_id,
    premises.operating_day,
    premises.esi_id,
    segments.qse,
    segments.lse,
    segments.settlement_point,
    segments.ufe_zone,
    segments.profile_id,
    segments.loss_code,
    segments.tdsp,
    segments.load_type,
    segments.method,
    energy.load_mwh,
    energy.ndlal_mwh,
    energy.nlal_mwh,
    energy.ufe_mwh,
    energy.aml_mwh,
    energy.export_mwh,
    premises.proxy_day,
    loads.day_kwh as record_kwh,
    profiled.start_date as read_start_date,
    profiled.stop_date as read_stop_date,
    profiled.kwh as read_kwh,
    profiled.generation_kwh as read_generation_kwh,
    cast(profiled.period_profile_kwh as decimal(18, 4)) as period_profile_kwh,
    profiled.day_profile_kwh,
    profiled.scale as profile_scale,
    coalesce(loads.file_id, profiled.file_id) as source_file_id,
    coalesce(loads.source_line, profiled.source_line) as source_line,
    exported.file_id as export_file_id,
    exported.source_line as export_line
from premises
left join {{ ref('int_premise_stages') }} as energy using (operating_day, esi_id)
left join profiled using (operating_day, esi_id)
left join records as loads
    on premises.operating_day = loads.operating_day and premises.esi_id = loads.esi_id and loads.channel = 'load'
left join records as exported
    on
        premises.operating_day = exported.operating_day
        and premises.esi_id = exported.esi_id
        and exported.channel = 'generation'
inner join {{ ref('int_segments') }} as segments on premises.segment_id = segments.segment_id
