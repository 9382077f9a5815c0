-- Protocols 11.3.2(1). The stretches in which only one side has a premise active. The other side's evidence is its
-- span of those days, or else its nearest active one.
-- One row per ESI ID and stretch.

with

one_sided as (
    select * from {{ ref('int_compared_stretches') }}
    where active_side != 'both'
),

candidates as (
    select
        one_sided.start_date as stretch_start,
        spans.*,
        concat(spans.status, ' ', {{ period_in_words('spans') }}) as words,
        bool_or(spans.status = 'active') over (partition by spans.esi_id, spans.side) as is_ever_active,
        row_number() over (
            partition by spans.esi_id, spans.side, one_sided.start_date
            order by
                greatest(
                    0,
                    {{ days_between('one_sided.stop_date', 'spans.start_date') }} + 1,
                    {{ days_between('spans.stop_date', 'one_sided.start_date') }} + 1
                ),
                spans.start_date
        ) as nearness
    from one_sided
    inner join {{ ref('int_compared_spans') }} as spans
        on
            one_sided.esi_id = spans.esi_id
            and (spans.status = 'active' or {{ covers('spans', 'one_sided.start_date') }})
),

evidence as (
    select * from candidates
    where nearness = 1
)

select
    one_sided.esi_id,
    one_sided.start_date,
    one_sided.stop_date,
    case
        when ours.is_ever_active and theirs.is_ever_active then 'dates'
        when one_sided.active_side = 'our' then 'only_ours'
        else 'only_ercot'
    end as kind,
    ours.words as our_value,
    theirs.words as ercot_value,
    case
        when one_sided.active_side = 'our' then 'Active in our records, and not in those of ERCOT'
        else 'Active in the records of ERCOT, and not in ours'
    end as detail,
    ours.file_id as our_file_id,
    ours.source_line as our_line,
    theirs.file_id as ercot_file_id,
    theirs.source_line as ercot_line
from one_sided
{% for alias, side in [('ours', 'our'), ('theirs', 'ercot')] -%}
    left join evidence as {{ alias }}
        on
            one_sided.esi_id = {{ alias }}.esi_id
            and one_sided.start_date = {{ alias }}.stretch_start
            and {{ alias }}.side = '{{ side }}'
{% endfor %}
