-- The audits that a run went through. A build that is neither published nor kept has no rows.
-- One row per audit.

select
    {{ run_id() }} as run_id,
    audits.audit,
    audits.status
from (
    values
    (cast(null as string), cast(null as string))
    {%- for audit, status in run_record().get('audits', {}).items() -%}
        , ({{ text_literal(audit) }}, {{ text_literal(status) }})
    {%- endfor %}
) as audits (audit, status)
where audits.audit is not null
