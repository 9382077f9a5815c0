{# A true-up needs data for 99% of all BUSIDRRQ ESI IDs, and for 90% at each TDSP that has 20 or more.
   `counts` has an `esi_id_count` and a `with_data_count` for each day and TDSP. #}
{% macro true_up_readiness(counts) -%}
    (
        select
            *,
            {{ ercot_das.percent('with_data_count', 'esi_id_count') }} as percent_with_data,
            min(100 * with_data_count - required_percent * esi_id_count) over (partition by operating_day) >= 0
                as is_day_ready,
            100 * with_data_count >= required_percent * esi_id_count as is_ready
        from (
            select
                operating_day,
                level,
                case when level = 'market' then 'ALL' else tdsp end as tdsp,
                cast(sum(esi_id_count) as bigint) as esi_id_count,
                cast(sum(with_data_count) as bigint) as with_data_count,
                case when level = 'market' then 99 when sum(esi_id_count) >= 20 then 90 else 0 end as required_percent
            from {{ counts }} as counts
            cross join (values ('market'), ('tdsp')) as levels (level)
            group by 1, 2, 3
        ) as totals
    )
{%- endmacro %}
