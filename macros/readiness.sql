{# Whether enough ESI IDs have data. `totals` has an `esi_id_count`, a `with_data_count` and a `required_percent`. #}
{% macro true_up_readiness(totals) -%}
    (
        select
            *,
            {{ ercot_das.percent('with_data_count', 'esi_id_count') }} as percent_with_data,
            min(100 * with_data_count - required_percent * esi_id_count) over (partition by operating_day) >= 0
                as is_day_ready,
            100 * with_data_count >= required_percent * esi_id_count as is_ready
        from {{ totals }} as totals
    )
{%- endmacro %}
