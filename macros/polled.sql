{# R32. Whether the boxed text of a revision applies on a day. #}
{% macro is_implemented(revision, day, revisions) -%}
    exists (
        select 1 from {{ revisions }} as revisions
        where revisions.revision = '{{ revision }}' and {{ ercot_das.covers('revisions', day) }}
    )
{%- endmacro %}


{# R28. Where a measured value may come from, best first. #}
{% macro source_rank(source) -%}
    case {{ source }} when 'edit' then 1 when 'primary' then 2 when 'backup' then 3 when 'check' then 4 else 5 end
{%- endmacro %}


{# How far apart two amounts are, in percent of `base`, or else of the larger. Null where that is 0. #}
{% macro difference_pct(first, second, base=none) -%}
    {%- set whole = 'abs(' ~ base ~ ')' if base else 'greatest(abs(' ~ first ~ '), abs(' ~ second ~ '))' -%}
    {{ ercot_das.percent('abs(' ~ first ~ ' - (' ~ second ~ '))', whole) }}
{%- endmacro %}


{# The sum of an amount over the rows that meet a condition, or 0 if none does. #}
{% macro total_mwh(amount, condition='true') -%}
    {{ ercot_das.mwh('coalesce(sum(case when ' ~ condition ~ ' then ' ~ amount ~ ' end), 0)') }}
{%- endmacro %}


{# The rows of `checked` that break a rule, in words. Each rule is a condition and the parts of its message. #}
{% macro site_faults(checked, rules) -%}
    {%- for is_broken, words in rules %}
        select operating_day, site_id, site_type, concat({{ words }}) as fault
        from {{ checked }}
        where {{ is_broken }}
        {{ 'union all' if not loop.last }}
    {%- endfor %}
{%- endmacro %}


{# int_eps_resources as a row for each `flow` that a resource has, with its `energy_mwh`. #}
{% macro by_flow(resources) -%}
    (
        select * from {{ resources }}
        unpivot (
            energy_mwh for flow in (
                generation_mwh as generation, load_mwh as load, wsl_mwh as wsl, colocated_mwh as colocated_load
            )
        )
    )
{%- endmacro %}
