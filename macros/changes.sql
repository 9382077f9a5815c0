{# A state of a day is a run with its prices and its fee rate. These macros price states, and tell two apart. #}

{# R40. The change from the `earlier` rows to the `later`, for each `key`, LSE, QSE and settlement point. With E for the
   energy and P for the price, in each interval:
       volume = (NLAL1 - NLAL0) x P0    ufe = (UFE1 - UFE0) x P0    price = E1 x (P1 - P0)    fee = fee1 - fee0
   The day's cost is rounded to the cent after each cause in turn. So the four add up, and one that did not move is 0. #}
{% macro cost_changes(earlier, later, key) -%}
    {%- set place = key ~ ', lse, qse, settlement_point' -%}
    select
        {{ place }},
        volume_change_mwh,
        ufe_change_mwh,
        {% for name, amount in {
            'previous': 'energy_before + fee_before',
            'current': 'energy_after + fee_after',
            'change': 'energy_after + fee_after - energy_before - fee_before',
            'volume': 'with_volume - energy_before',
            'ufe': 'with_ufe - with_volume',
            'price': 'energy_after - with_ufe',
            'fee': 'fee_after - fee_before',
        }.items() -%}
            cast({{ amount }} as decimal(18, 2)) as {{ name }}_usd,
        {% endfor -%}
        plain_price_intervals
    from (
        select
            {{ place }},
            {{ ercot_das.mwh('sum(nlal1 - nlal0)') }} as volume_change_mwh,
            {{ ercot_das.mwh('sum((e1 - nlal1) - (e0 - nlal0))') }} as ufe_change_mwh,
            {{ ercot_das.total_usd('energy0') }} as energy_before,
            {{ ercot_das.total_usd(ercot_das.usd('nlal1 + (e0 - nlal0)', 'p0')) }} as with_volume,
            {{ ercot_das.total_usd(ercot_das.usd('e1', 'p0')) }} as with_ufe,
            {{ ercot_das.total_usd('energy1') }} as energy_after,
            {{ ercot_das.total_usd('fee0') }} as fee_before,
            {{ ercot_das.total_usd('fee1') }} as fee_after,
            {{ ercot_das.plain_price_intervals() }}
        from (
            select
                {{ place }},
                {% for side in ('earlier', 'later') -%}
                    coalesce({{ side }}.nlal_mwh, 0) as nlal{{ loop.index0 }},
                    coalesce({{ side }}.energy_mwh, 0) as e{{ loop.index0 }},
                    case when {{ side }}.energy_mwh is null then 0 else {{ side }}.energy_usd end as energy{{ loop.index0 }},
                    case when {{ side }}.energy_mwh is null then 0 else {{ side }}.admin_fee_usd end as fee{{ loop.index0 }},
                {% endfor -%}
                coalesce(earlier.price_usd_per_mwh, later.price_usd_per_mwh) as p0,
                later.is_plain_price
            from {{ earlier }} as earlier
            full join {{ later }} as later using ({{ place }}, interval_number)
        ) as paired
        group by {{ place }}
    ) as totals
{%- endmacro %}


{# The columns that `cost_changes` gives for each key, LSE, QSE and settlement point. #}
{% macro change_columns() -%}
    volume_change_mwh, ufe_change_mwh, previous_usd, current_usd, change_usd, volume_usd, ufe_usd, price_usd, fee_usd,
    plain_price_intervals
{%- endmacro %}


{# R39. Each state's cost, as `fct_load_cost_intervals` has that of the latest. `states` has a day, a `state_number`,
   a run, its scope and the fee's rate. `days` is a query of their days, and `prices` has a price for each `price_key`. #}
{% macro state_costs(states, days, prices, price_key) -%}
    select
        operating_day,
        state_number,
        interval_number,
        charged.lse,
        charged.qse,
        settlement_point,
        charged.nlal_mwh,
        charged.energy_mwh,
        prices.price_usd_per_mwh,
        prices.is_plain_price,
        {{ ercot_das.usd('charged.energy_mwh', 'prices.price_usd_per_mwh') }} as energy_usd,
        {{ ercot_das.usd('charged.charged_mwh', 'charged.fee_usd_per_mwh') }} as admin_fee_usd
    from (
        select *, {{ ercot_das.charged_mwh('operating_day, state_number') }} as charged_mwh
        from (
            select
                loads.*, states.state_number, states.fee_usd_per_mwh,
                {{ ercot_das.priced_mwh('states', 'loads') }} as energy_mwh
            from (
                select run_id, operating_day, interval_number, lse, qse, settlement_point, {{ ercot_das.sum_stages() }}
                from {{ ercot_das.published('fct_load_segment_intervals') }}
                where {{ ercot_das.among_days('operating_day', days) }}
                group by run_id, operating_day, interval_number, lse, qse, settlement_point
            ) as loads
            inner join {{ states }} as states on loads.run_id = states.run_id and loads.operating_day = states.operating_day
        ) as loads
    ) as charged
    left join {{ prices }} as prices using ({{ price_key }}, interval_number, settlement_point)
{%- endmacro %}


{# The versions of prices or of fee rates that each state of `int_cost_events` had, with these columns. They are
   numbered anew, as `current_versions` needs each row to have a `record_id` of its own. #}
{% macro versions_by_state(table, key, columns) -%}
    select
        states.operating_day,
        states.state_number,
        {% for name in key + columns + ['received_at', 'is_deleted', 'version_id'] if name != 'operating_day' -%}
            versions.{{ name }},
        {% endfor -%}
        row_number() over (order by versions.record_id, states.operating_day, states.state_number) as record_id
    from {{ ercot_das.input_table(table) }} as versions
    inner join {{ ref('int_cost_events') }} as arrivals
        on arrivals.table_name = '{{ table }}'
        and arrivals.received_at = versions.received_at
        and arrivals.file_id is not distinct from versions.file_id
        {{ 'and arrivals.operating_day = versions.operating_day' if 'operating_day' in key }}
    inner join (select distinct operating_day, state_number from {{ ref('int_cost_events') }}) as states
        on arrivals.operating_day = states.operating_day and arrivals.state_number <= states.state_number
{%- endmacro %}
