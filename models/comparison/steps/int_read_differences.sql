-- Protocols 11.3.2(1). What the reads that differ put at stake: on each compared day, the absolute difference between
-- the two sides' reads in effect (R2), each spread evenly over its days. If those two are in different rows, the day
-- counts in the one that starts later.
-- One row per ESI ID and pair, or read that one side lacks.

with

differing as (
    select * from {{ ref('int_differing_reads') }}
),

meter_reads as (
    select
        *,
        case when side = 'our' then 1 else -1 end as direction
    from {{ ref('int_compared_reads') }}
    semi join differing using (esi_id)
),

daily as (
    select
        esi_id,
        operating_day,
        max(case when side = 'our' then start_date end) as our_start_date,
        max(case when side = 'ercot' then start_date end) as ercot_start_date,
        abs(sum({{ summable(divide('direction * kwh', 'read_days')) }}))
        + abs(sum({{ summable(divide('direction * generation_kwh', 'read_days')) }})) as differing_kwh
    from {{ in_effect('meter_reads', ['side', 'esi_id'], ref('int_days')) }}
    group by esi_id, operating_day
),

compared_days as (
    select
        differing.esi_id,
        differing.first_day,
        daily.differing_kwh,
        max(case
            when differing.our_start_date = daily.our_start_date or differing.ercot_start_date = daily.ercot_start_date
                then differing.first_day
        end) over (partition by differing.esi_id, daily.operating_day) as counted_in
    from differing
    inner join {{ ref('int_compared_stretches') }} as stretches on {{ is_settled_on('differing', 'stretches', 'NIDR') }}
    inner join daily
        on
            differing.esi_id = daily.esi_id
            and daily.operating_day between differing.first_day and differing.last_day
            and {{ covers('stretches', 'daily.operating_day') }}
),

measured as (
    select
        esi_id,
        first_day,
        count(*) as day_count,
        sum(case when first_day = counted_in then differing_kwh else 0 end) as differing_kwh
    from compared_days
    group by esi_id, first_day
)

select
    esi_id,
    'read_usage' as kind,
    first_day,
    last_day,
    our_value,
    ercot_value,
    concat_ws('. ', {{ what_is_missing('read') }}, concat('Days compared: ', measured.day_count)) as detail,
    our_file_id,
    our_line,
    ercot_file_id,
    ercot_line,
    {{ kwh_to_mwh('cast(measured.differing_kwh as double)') }} as mwh_at_stake
from differing
inner join measured using (esi_id, first_day)
