-- Protocols 11.3.2(1). The meter reads that differ. Two reads are a pair if they start together, or else stop together.
-- At stake is the sum of the absolute differences of the compared days, with each read spread evenly over its days.
-- A day that is in two rows counts in the first.
-- One row per ESI ID and pair, or read that one side lacks.

{% set energies = ['kwh', 'generation_kwh'] %}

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

differing as (
    select
        esi_id,
        least(ours.start_date, theirs.start_date) as first_day,
        greatest(ours.stop_date, theirs.stop_date) - 1 as last_day,
        {% for alias, side in [('ours', 'our'), ('theirs', 'ercot')] %}
            {{ alias }}.words as {{ side }}_value,
            {{ alias }}.start_date as {{ side }}_read_start,
            {{ alias }}.stop_date as {{ side }}_read_stop,
            {% for energy in energies %}
                {{ summable(divide(alias ~ '.' ~ energy, alias ~ '.read_days')) }} as {{ side }}_daily_{{ energy }},
            {% endfor %}
        {% endfor %}
        ours.file_id as our_file_id,
        ours.source_line as our_line,
        theirs.file_id as ercot_file_id,
        theirs.source_line as ercot_line
    from ours
    full join theirs using (esi_id, pair_date, pair_number)
    where ours.words is distinct from theirs.words and {{ both_hold('meter_reads') }}
),

compared_days as (
    select
        differing.esi_id,
        differing.first_day,
        {% for side in ['our', 'ercot'] %}
            {% for energy in energies %}
                case
                    when days.operating_day between {{ side }}_read_start and {{ side }}_read_stop - 1
                        then {{ side }}_daily_{{ energy }}
                    else 0
                end as {{ side }}_{{ energy }},
            {% endfor %}
        {% endfor %}
        days.operating_day
    from differing
    inner join {{ ref('int_compared_stretches') }} as stretches on {{ is_settled_on('differing', 'stretches', 'NIDR') }}
    inner join {{ ref('int_days') }} as days
        on {{ covers('stretches', 'days.operating_day') }} and days.operating_day between first_day and last_day
),

daily_differences as (
    select
        esi_id,
        first_day,
        {% for energy in energies %}
            abs(sum(our_{{ energy }} - ercot_{{ energy }}) over (partition by esi_id, operating_day))
                as differing_{{ energy }},
        {% endfor %}
        row_number() over (partition by esi_id, operating_day order by first_day) as place
    from compared_days
),

measured as (
    select
        esi_id,
        first_day,
        count(*) as day_count,
        sum(case when place = 1 then differing_kwh + differing_generation_kwh else 0 end) as differing_kwh
    from daily_differences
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
