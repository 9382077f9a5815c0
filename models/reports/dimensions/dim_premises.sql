-- R2. Every premise of the service history, as it is registered in its last period. Few have more than one.
-- One row per ESI ID.

{{ config(materialized='table') }}

{% set registration = 'status, lse, tdsp, settlement_point, ufe_zone, profile_id, loss_code, load_type' %}

with

several as (
    select esi_id from {{ with_repeated_key(ref('stg_service_history'), ['esi_id']) }} as repeated
),

spans as (
    select
        record_id,
        start_date,
        stop_date,
        row_number() over (partition by esi_id order by start_date desc) as recency
    from {{ ref('int_service_spans') }}
    semi join several using (esi_id)
),

premises as (
    select
        periods.esi_id,
        spans.start_date,
        spans.stop_date,
        {{ registration }}
    from {{ ref('stg_service_history') }} as periods
    inner join spans on periods.record_id = spans.record_id
    where spans.recency = 1

    union all

    select
        esi_id,
        start_date,
        stop_date,
        {{ registration }}
    from {{ ref('stg_service_history') }}
    anti join several using (esi_id)
)

select
    *,
    split_part(profile_id, '_', 1) as profile_type,
    split_part(profile_id, '_', 2) as weather_zone,
    split_part(profile_id, '_', 3) as meter_type
from premises
