{% set pasts = ref('stg_eps_pasts') %}

select
    point_id,
    channel,
    operating_day,
    interval_number,
    mwh,
    reason
from {{ as_of(
    input_table('eps_edits'),
    key=['point_id', 'channel', 'operating_day', 'interval_number'],
    where=among_days('operating_day', days_around_run(pasts)) ~ ' and ' ~ around_run('point_id', pasts)
) }}
