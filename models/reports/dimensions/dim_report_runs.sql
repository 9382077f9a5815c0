-- Every published run, drafts and retired ones too. It is written as `dim_runs`, which as a model's name is taken.
-- One row per run.

select
    run_id,
    run_number,
    run_type,
    from_day,
    to_day,
    as_of_utc,
    published_at_utc,
    scope,
    settings,
    code_version,
    code_sha256,
    engine,
    audits_passed,
    input_file_count,
    ufe_source,
    coalesce(is_draft, false) as is_draft,
    retired_at as retired_at_utc
from {{ ref('int_published_runs') }}
where as_of_utc <= {{ as_of_time() }}
