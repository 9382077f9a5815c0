-- Both sides' codes, side by side, where both have a premise active.
-- One row per ESI ID and stretch.

select
    stretches.esi_id,
    stretches.start_date,
    stretches.stop_date,
    {% for code in compared_codes() -%}
        ours.{{ code }} as our_{{ code }},
        theirs.{{ code }} as ercot_{{ code }},
    {% endfor -%}
    ours.file_id as our_file_id,
    ours.source_line as our_line,
    theirs.file_id as ercot_file_id,
    theirs.source_line as ercot_line
from {{ ref('int_compared_stretches') }} as stretches
inner join {{ ref('int_compared_spans') }} as ours
    on stretches.esi_id = ours.esi_id and stretches.our_start_date = ours.start_date and ours.side = 'our'
inner join {{ ref('int_compared_spans') }} as theirs
    on stretches.esi_id = theirs.esi_id and stretches.ercot_start_date = theirs.start_date and theirs.side = 'ercot'
where stretches.active_side = 'both'
