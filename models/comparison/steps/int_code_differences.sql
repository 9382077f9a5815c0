-- Protocols 11.3.2(1). The codes that differ where both sides have a premise active. A retailer may have names of its
-- own for companies. Two names that each only one side uses are one company, if each is the other's commonest match.
-- One row per ESI ID, stretch and code.

{% set companies = ['lse', 'tdsp'] %}
{% set codes = companies + ['profile_id', 'loss_code', 'settlement_point', 'ufe_zone'] %}

with

spans as (
    select * from {{ ref('int_compared_spans') }}
),

pairs as (
    select
        stretches.esi_id,
        stretches.start_date,
        stretches.stop_date,
        {% for code in codes -%}
            ours.{{ code }} as our_{{ code }},
            theirs.{{ code }} as ercot_{{ code }},
        {% endfor -%}
        ours.file_id as our_file_id,
        ours.source_line as our_line,
        theirs.file_id as ercot_file_id,
        theirs.source_line as ercot_line
    from {{ ref('int_compared_stretches') }} as stretches
    inner join spans as ours
        on stretches.esi_id = ours.esi_id and stretches.our_start_date = ours.start_date and ours.side = 'our'
    inner join spans as theirs
        on stretches.esi_id = theirs.esi_id and stretches.ercot_start_date = theirs.start_date and theirs.side = 'ercot'
    where stretches.active_side = 'both'
),

{% for company in companies %}
    shared_{{ company }}s as (
        select {{ company }} from spans
        group by {{ company }}
        having count(distinct side) = 2
    ),

    {{ company }}_matches as (
        select
            our_{{ company }},
            ercot_{{ company }},
            row_number() over (partition by our_{{ company }} order by count(*) desc, ercot_{{ company }}) as our_rank,
            row_number() over (partition by ercot_{{ company }} order by count(*) desc, our_{{ company }}) as ercot_rank
        from pairs
        anti join shared_{{ company }}s on {{ company }} in (our_{{ company }}, ercot_{{ company }})
        group by our_{{ company }}, ercot_{{ company }}
    ),

    {{ company }}_aliases as (
        select * from {{ company }}_matches
        where our_rank = 1 and ercot_rank = 1
    ){{ ',' if not loop.last }}
{% endfor %}

{% for code in codes %}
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
    from pairs
    {% if code in companies -%}
        anti join {{ code }}_aliases using (our_{{ code }}, ercot_{{ code }})
    {% endif -%}
    where our_{{ code }} != ercot_{{ code }}
    {{ 'union all' if not loop.last }}
{% endfor %}
