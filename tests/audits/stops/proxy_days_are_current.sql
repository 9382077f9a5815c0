-- The proxy-day seed was made for these days, from the temperatures and holidays that the run sees.
-- A day with no temperatures in the year before it has no candidates, and so needs no seed.

{% set mark = '' if modules.re.fullmatch('[\\w:./-]+', var('workspace')) else '"' %}
{% set inputs = '--workspace ' ~ mark ~ var('workspace') ~ mark if project_name == 'ercot_das' else '--project-dir .' %}

with listed as (
    select
        operating_day,
        count(*) as candidate_count
    from {{ ref('proxy_days') }}
    group by operating_day
)

select
    concat(
        'The proxy-day seed ',
        case when selected.weather_checksum is null then 'lacks ' else 'is stale for ' end,
        operating_day,
        '. Run: ercot-das proxy-days ', {{ text_literal(inputs) }},
        ' --from ', {{ from_day() }}, ' --to ', {{ to_day() }},
        case when year({{ as_of_time() }}) < 9999 then concat(' --as-of "', {{ as_of_time() }}, 'Z"') else '' end
    ) as problem
from {{ ref('int_weather_checksums') }} as weather
left join {{ ref('proxy_day_checksums') }} as selected using (operating_day)
left join listed using (operating_day)
where
    coalesce(selected.weather_checksum, 0) != weather.weather_checksum
    or coalesce(selected.candidate_count, 0) != coalesce(listed.candidate_count, 0)
