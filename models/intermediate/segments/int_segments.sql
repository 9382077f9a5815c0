-- R16. The load segments: each group of premises by method, and each DC tie export (R21), with the
-- UFE category of Protocols 11.4.6.2(1) (R20):
--     TNOIE  at transmission voltage (loss code T), and a NOIE or a block load transfer out of ERCOT
--     TR     any other load at transmission voltage
--     IDR    at distribution voltage, with an interval meter
--     PR     at distribution voltage, and profiled
-- One row per day and segment.

{% set key = 'operating_day, qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp, load_type, method' %}

with

methods as (
    select
        group_id,
        method,
        count(*) as esi_id_count
    from {{ ref('int_premise_methods') }}
    group by group_id, method
),

segments as (
    select
        {{ key }},
        group_id,
        premise_groups.meter_type,
        methods.esi_id_count
    from methods
    inner join {{ ref('int_premise_groups') }} as premise_groups using (group_id)

    union all

    select distinct
        operating_day,
        qse,
        lse,
        tie as settlement_point,
        ufe_zone,
        'DC_TIE' as profile_id,
        'T' as loss_code,
        'DC_TIE' as tdsp,
        'dc_tie_export' as load_type,
        'actual' as method,
        cast(null as int) as group_id,
        'IDR' as meter_type,
        0 as esi_id_count
    from {{ ref('stg_dc_tie_schedules') }}
    where direction = 'export'
)

select
    {{ key }},
    group_id,
    esi_id_count,
    cast(row_number() over (order by {{ key }}) as int) as segment_id,
    {{ ufe_category('loss_code', 'load_type', 'meter_type') }} as ufe_category
from segments
