-- Protocols 11.3.2(1). The meter reads that differ. Two reads are a pair if they start together, or else stop together.
-- At stake is the sum of each day's absolute difference, with each read spread evenly over its days.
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
),

{% set shared_days = 'case when ours.kwh + theirs.kwh is null then 0 else '
    ~ days_between('greatest(ours.start_date, theirs.start_date)', 'least(ours.stop_date, theirs.stop_date)') ~ ' end' %}

differing as (
    select
        esi_id,
        least(ours.start_date, theirs.start_date) as first_day,
        greatest(ours.stop_date, theirs.stop_date) - 1 as last_day,
        ours.words as our_value,
        theirs.words as ercot_value,
        {% for column in ['kwh', 'generation_kwh'] -%}
            {% set our_rate = divide('ours.' ~ column, 'ours.read_days') -%}
            {% set their_rate = divide('theirs.' ~ column, 'theirs.read_days') -%}
            coalesce(abs({{ our_rate }} - {{ their_rate }}) * {{ shared_days }}, 0)
            + coalesce(abs({{ our_rate }}) * (ours.read_days - {{ shared_days }}), 0)
            + coalesce(abs({{ their_rate }}) * (theirs.read_days - {{ shared_days }}), 0) as differing_{{ column }},
        {% endfor -%}
        ours.file_id as our_file_id,
        ours.source_line as our_line,
        theirs.file_id as ercot_file_id,
        theirs.source_line as ercot_line
    from ours
    full join theirs using (esi_id, pair_date, pair_number)
    where ours.words is distinct from theirs.words and {{ both_hold('meter_reads') }}
)

select
    esi_id,
    'read_usage' as kind,
    first_day,
    last_day,
    our_value,
    ercot_value,
    {{ what_is_missing('read') }} as detail,
    our_file_id,
    our_line,
    ercot_file_id,
    ercot_line,
    {{ kwh_to_mwh('differing_kwh + differing_generation_kwh') }} as mwh_at_stake
from differing
semi join {{ ref('int_compared_stretches') }} as stretches on {{ is_settled_on('differing', 'stretches', 'NIDR') }}
