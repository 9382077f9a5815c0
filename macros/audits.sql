{# An audit returns one row for each problem, in words, in the column `problem`. #}

{# The row's interval, in words. #}
{% macro interval_name() -%}
    concat('interval ', interval_number, ' of ', operating_day)
{%- endmacro %}


{# A segment, in words. #}
{% macro segment_name(segment) -%}
    concat_ws(
        ' ', 'On', cast({{ segment }}.operating_day as string), 'the segment', {{ segment }}.lse, {{ segment }}.tdsp,
        {{ segment }}.settlement_point, {{ segment }}.profile_id, {{ segment }}.loss_code, {{ segment }}.method
    )
{%- endmacro %}


{# In each interval, the `ufe_mwh` of the parts adds up to the `allocated_mwh` of their whole. #}
{% macro parts_add_up(wholes, parts, key, parts_name) -%}
    {%- set columns = (['operating_day', 'interval_number'] + key) | join(', ') -%}

    with summed as (
        select {{ columns }}, count(*) as part_count, sum(ufe_mwh) as ufe_mwh
        from {{ parts }} as parts
        group by {{ columns }}
    )

    select
        concat(
            'In ', {{ ercot_das.interval_name() }}, ', ', concat_ws(' ', {{ key | join(', ') }}), ' has ',
            coalesce(wholes.allocated_mwh, 0), ' MWh of UFE to share, but its {{ parts_name }} were given ',
            coalesce(summed.ufe_mwh, 0)
        ) as problem
    from ({{ wholes }}) as wholes
    full join summed using ({{ columns }})
    where
        abs(coalesce(wholes.allocated_mwh, 0) - coalesce(summed.ufe_mwh, 0))
        > {{ ercot_das.rounding_allowance('coalesce(summed.part_count, 0)') }}
{%- endmacro %}
