-- R40. What each run in the var `diffs` costs, against another or against the day's latest. Both are priced as the
-- reports are, so only volume, UFE and the fee on them can differ. Drafts and retired runs may be either side.
-- One row per run, day and LSE.

{{ config(materialized='quick_view') }}

with

asked as (
    select listed.* from (
        values
        (0, cast(null as string), cast(null as string))
        {%- for diff in var('diffs') -%}
            , ({{ loop.index }}, {{ text_literal(diff.run_id) }}, {{ typed_literal(diff.get('against'), 'string') }})
        {%- endfor %}
    ) as listed (diff_number, run_id, against_run_id)
),

run_days as (
    select
        runs.run_id,
        runs.scope,
        days.operating_day
    from {{ ref('int_published_runs') }} as runs
    inner join {{ reported('int_days') }} as days on days.operating_day between runs.from_day and runs.to_day
),

pairs as (
    select
        asked.diff_number,
        run_days.operating_day,
        asked.run_id,
        coalesce(asked.against_run_id, latest_runs.run_id) as previous_run_id
    from asked
    inner join run_days on asked.run_id = run_days.run_id
    left join {{ ref('rpt_latest_runs') }} as latest_runs on run_days.operating_day = latest_runs.operating_day
),

-- The earlier side of a pair has the negative of its number.
states as (
    select
        pairs.operating_day,
        sides.direction * pairs.diff_number as state_number,
        run_days.run_id,
        run_days.scope,
        rates.fee_usd_per_mwh
    from pairs
    cross join (values (-1), (1)) as sides (direction)
    inner join run_days
        on
            pairs.operating_day = run_days.operating_day
            and run_days.run_id = case when sides.direction = 1 then pairs.run_id else pairs.previous_run_id end
    left join {{ in_effect(reported('stg_admin_fee_rates'), [], reported('int_days')) }} as rates
        on pairs.operating_day = rates.operating_day
),

costs as (
    {{ state_costs(
        'states', 'select operating_day from ' ~ reported('int_days'), reported('stg_prices'), 'operating_day'
    ) }}
),

changes as (
    {{ cost_changes(
        '(select *, -state_number as diff_number from costs where state_number < 0)',
        '(select *, state_number as diff_number from costs where state_number > 0)',
        key='operating_day, diff_number'
    ) }}
)

select
    operating_day,
    changes.lse,
    {% for name in ['previous', 'current', 'change', 'volume', 'ufe', 'price', 'fee'] -%}
        {{ total_usd('changes.' ~ name ~ '_usd') }} as {{ name }}_usd,
    {% endfor -%}
    {{ mwh('sum(changes.volume_change_mwh)') }} as volume_change_mwh,
    {{ mwh('sum(changes.ufe_change_mwh)') }} as ufe_change_mwh,
    pairs.previous_run_id,
    pairs.run_id,
    cast(sum(changes.plain_price_intervals) as int) as plain_price_intervals
from changes
inner join pairs using (operating_day, diff_number)
group by operating_day, changes.lse, pairs.previous_run_id, pairs.run_id
