-- What a run was asked to do, and by which code. `settle` builds the models of this folder once, after
-- the last batch of days has passed its audits, and passes what only it knows in the var `record`.
-- One row.

{% set record = run_record() %}
{% set settings = {} %}
{% for name in var('settings') %}{% do settings.update({name: setting(name)}) %}{% endfor %}

select
    {{ run_id() }} as run_id,
    {{ typed_literal(record.get('run_number'), 'int') }} as run_number,
    {{ typed_literal(var('run_type'), 'string') }} as run_type,
    {{ from_day() }} as from_day,
    {{ to_day() }} as to_day,
    timestamp {{ text_literal(record.get('as_of_utc', var('as_of_utc'))) }} as as_of_utc,
    {{ typed_literal(record.get('published_at_utc'), 'timestamp') }} as published_at_utc,
    {{ typed_literal(settings.scope, 'string') }} as scope,
    {{ typed_literal(tojson(settings), 'string') }} as settings,
    {{ typed_literal(record.get('code_version'), 'string') }} as code_version,
    {{ typed_literal(record.get('code_sha256'), 'string') }} as code_sha256,
    {{ typed_literal(target.type, 'string') }} as engine,
    (
        select count(*) from {{ ref('draft_dim_run_audits') }}
        where status = 'pass'
    ) as audits_passed,
    (select count(distinct file_id) from {{ ref('draft_dim_run_files') }}) as input_file_count,
    {{ typed_literal(ufe_source(), 'string') }} as ufe_source,
    {{ typed_literal(var('is_draft'), 'boolean') }} as is_draft
