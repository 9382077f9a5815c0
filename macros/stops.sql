{# How the audits that stop a run say what it lacks. #}

{# Rows of `opening`, `subject`, `operating_day` and `closing` as few sentences, in the column `problem`.
   A subject's days fold into ranges, and subjects that lack the same days share a sentence. #}
{% macro in_sentences(lacks) -%}
    select concat(opening, {{ ercot_das.listed('subject') }}, ' on ', days, closing) as problem
    from (
        select opening, subject, closing, {{ ercot_das.listed('day_range') }} as days
        from (
            select
                opening, subject, closing,
                concat(min(operating_day), case when count(*) > 1 then concat(' to ', max(operating_day)) else '' end)
                    as day_range
            from (
                select
                    *,
                    operating_day
                    - cast(row_number() over (partition by opening, subject, closing order by operating_day) as int)
                        as unbroken
                from (select distinct opening, subject, operating_day, closing from {{ lacks }}) as lacks
            ) as numbered
            group by opening, subject, closing, unbroken
        ) as ranges
        group by opening, subject, closing
    ) as subjects
    group by opening, days, closing
{%- endmacro %}


{# For each name in a column of `wanted` that `offered` lacks, a `near_miss`: a name there that differs only in case or
   punctuation, or that is spelled almost alike and that nothing in `wanted` has. #}
{% macro near_misses(column, wanted, offered) -%}
    {%- set ours, theirs = 'lacking.plain', 'offered.plain' -%}
    {%- set plain = "trim(leading '0' from " ~ ercot_das.plain_name(column) ~ ')' -%}
    select lacking.{{ column }}, concat('; the table has ', min(offered.{{ column }})) as near_miss
    from (
        select distinct {{ column }}, {{ plain }} as plain from {{ wanted }} as wanted
        anti join {{ offered }} as offered using ({{ column }})
    ) as lacking
    cross join (select distinct {{ column }}, {{ plain }} as plain from {{ offered }}) as offered
    left join (select distinct {{ column }} from {{ wanted }}) as used on offered.{{ column }} = used.{{ column }}
    where {{ ours }} = {{ theirs }} or (
        used.{{ column }} is null and (
            levenshtein({{ ours }}, {{ theirs }}) <= least(2, floor(length({{ ours }}) / 2.5))
            or (length({{ ours }}) > 3 and instr({{ theirs }}, {{ ours }}) = 1)
            or (length({{ theirs }}) > 3 and instr({{ ours }}, {{ theirs }}) = 1)
        )
    )
    group by lacking.{{ column }}
{%- endmacro %}
