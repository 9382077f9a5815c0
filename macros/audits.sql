{# An audit returns one row for each problem, in words, in the column `problem`. #}

{# The row's interval, in words. #}
{% macro interval_name() -%}
    concat('interval ', interval_number, ' of ', operating_day)
{%- endmacro %}


{# A row's key, in words. #}
{% macro key_in_words(columns) -%}
    concat_ws(' '{% for name in columns %}, cast({{ name }} as string){% endfor %})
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


{# The model that the generic test at hand is on. #}
{% macro tested_model() %}
    {{ return(graph.nodes[model.attached_node]) }}
{% endmacro %}


{# Whether the test at hand is of a package's report or extract. That is a view, so each read works it out over every kept run. #}
{% macro tests_a_kept_view() %}
    {{ return(ercot_das.has_own_tables() and model.fqn[1] in ('reports', 'extracts')) }}
{% endmacro %}


{# A build with a `run_id` leaves such tests to `dbt test`, or each night would take longer than the last. #}
{% macro not_in_a_kept_build() -%}
    {%- if not execute and ercot_das.has_run_id() and ercot_das.tests_a_kept_view() -%}
        {{ config(enabled=false) }}
    {%- endif -%}
{%- endmacro %}
