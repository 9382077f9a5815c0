-- Protocols 11.3.2(1). The meter reads that differ. Two reads are a pair if they start together, or else stop together.
-- One row per ESI ID and pair, or read that one side lacks.

with

counted as (
    select
        *,
        count(*) over (partition by esi_id, start_date) = 2 as starts_together
    from {{ ref('int_compared_reads') }}
),

keyed as (
    select
        *,
        case when starts_together then start_date else stop_date end as pair_date,
        case
            when starts_together then 0
            else row_number() over (partition by side, esi_id, stop_date, starts_together order by start_date)
        end as pair_number,
        concat(
            kwh, ' kWh ', case when generation_kwh != 0 then concat('and ', generation_kwh, ' exported ') else '' end,
            {{ period_in_words('counted') }}
        ) as words
    from counted
),

ours as (
    select * from keyed
    where side = 'our'
),

theirs as (
    select * from keyed
    where side = 'ercot'
)

select
    esi_id,
    ours.words as our_value,
    theirs.words as ercot_value,
    ours.start_date as our_start_date,
    theirs.start_date as ercot_start_date,
    ours.file_id as our_file_id,
    ours.source_line as our_line,
    theirs.file_id as ercot_file_id,
    theirs.source_line as ercot_line,
    least(ours.start_date, theirs.start_date) as first_day,
    greatest(ours.stop_date, theirs.stop_date) - 1 as last_day
from ours
full join theirs using (esi_id, pair_date, pair_number)
where ours.words is distinct from theirs.words and {{ both_hold('meter_reads') }}
