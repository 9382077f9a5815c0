-- Protocols 11.3.2(1). The codes that differ where both sides have a premise active, other than by a company's alias.
-- One row per ESI ID, stretch and code.

with unequal as (
    {% for code in compared_codes() %}
        select
            esi_id,
            start_date,
            stop_date,
            '{{ code }}' as kind,
            our_{{ code }} as our_value,
            ercot_{{ code }} as ercot_value,
            cast(null as string) as detail,
            our_file_id,
            our_line,
            ercot_file_id,
            ercot_line
        from {{ ref('int_paired_spans') }}
        where our_{{ code }} != ercot_{{ code }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

-- With `using`, Spark would put these three columns first.
select unequal.* from unequal
anti join {{ ref('int_company_aliases') }} as aliases
    on
        unequal.kind = aliases.kind
        and unequal.our_value = aliases.our_value
        and unequal.ercot_value = aliases.ercot_value
