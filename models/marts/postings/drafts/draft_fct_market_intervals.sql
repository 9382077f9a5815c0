-- Protocols 11.5.2.2(1). The whole market's generation, AML and WSL. A participant knows only the UFE
-- and the AML that ERCOT posted, and `losses_only` has no rows (R25).

{% set is_whole_market = setting('scope') == 'market' %}

with

zones as (
    select
        operating_day,
        interval_number,
        sum(generation_mwh) as generation_mwh,
        sum(ufe_mwh) as ufe_mwh
    from {{ ref('int_zone_ufe') }}
    group by operating_day, interval_number
),

supply as (
    select
        operating_day,
        interval_number,
        sum(output_mwh) as output_mwh,
        sum(import_mwh) as import_mwh,
        sum(wsl_mwh) as wsl_mwh,
        sum(colocated_mwh) as colocated_mwh
    from {{ ref('int_zone_generation') }}
    where {{ is_whole_market }}
    group by operating_day, interval_number
),

loads as (
    select
        operating_day,
        interval_number,
        sum(load_mwh) as load_mwh,
        sum(estimated_mwh) as estimated_mwh,
        sum(case when is_export then load_mwh else 0 end) as export_mwh,
        sum(aml_mwh) as aml_mwh
    from {{ ref('int_load_totals') }}
    group by operating_day, interval_number
)

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    {{ mwh('supply.output_mwh') }} as output_mwh,
    {{ mwh('supply.import_mwh') }} as import_mwh,
    {{ mwh('supply.wsl_mwh') }} as wsl_mwh,
    {{ mwh('supply.colocated_mwh') }} as colocated_mwh,
    {{ mwh('zones.generation_mwh') }} as generation_mwh,
    {% for column in ['load_mwh', 'estimated_mwh', 'export_mwh'] -%}
        {{ mwh('coalesce(loads.' ~ column ~ ', 0)' if is_whole_market else 'null') }} as {{ column }},
    {% endfor -%}
    {{ mwh('zones.ufe_mwh') }} as ufe_mwh,
    {{ mwh('coalesce(loads.aml_mwh, 0)' if is_whole_market else 'posted.aml_mwh') }} as aml_mwh
from zones
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
left join supply using (operating_day, interval_number)
left join loads using (operating_day, interval_number)
left join {{ ref('int_posted_aml') }} as posted using (operating_day, interval_number) -- noqa: AL05
