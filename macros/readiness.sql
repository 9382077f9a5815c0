{# Protocols 9.5.8(2), R35. A true-up needs data for 99% of the BUSIDRRQ ESI IDs, and for 90% at each meter reading
   entity that has 20 or more. That is ERCOT for a polled ESI ID (11.1.10(1)(d)) and else the TDSP, unless one is named.
   `premises` has a row for each such ESI ID and day, with `tdsp`, `mre`, `is_polled` and `has_data`. #}
{% macro true_up_readiness(premises) -%}
    with by_reader as (
        select operating_day, tdsp, has_data, coalesce(mre, case when is_polled then 'ERCOT' else tdsp end) as reader
        from {{ premises }}
    ),

    totals as (
        select
            operating_day,
            case when levels.is_market then 'market' when bool_or(reader = tdsp) then 'tdsp' else 'mre' end as level,
            case when levels.is_market then 'ALL' when bool_or(reader = tdsp) then min(reader)
                when min(tdsp) = max(tdsp) then min(tdsp) else 'ALL' end as tdsp,
            count(*) as esi_id_count,
            count(case when has_data then 1 end) as with_data_count,
            case when levels.is_market then 99 when count(*) >= 20 then 90 else 0 end as required_percent,
            case when levels.is_market then 'ALL' else reader end as mre
        from by_reader
        cross join (values (true), (false)) as levels (is_market)
        group by operating_day, levels.is_market, case when levels.is_market then 'ALL' else reader end
    )

    select
        operating_day, level, tdsp, esi_id_count, with_data_count, required_percent,
        {{ ercot_das.percent('with_data_count', 'esi_id_count') }} as percent_with_data,
        min(100 * with_data_count - required_percent * esi_id_count) over (partition by operating_day) >= 0 as is_day_ready,
        100 * with_data_count >= required_percent * esi_id_count as is_ready,
        mre
    from totals
{%- endmacro %}
