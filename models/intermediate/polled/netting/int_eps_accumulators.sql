-- NPRR995's Protocols 11.1.6(6)(b) and (7)(b), R31. Output is added to the balance, and then covers as much
-- charging as it can. With O and C the output and the charging so far, the charging covered so far is
--     W = Min(W before + this interval's charging, O) = C + Min(0, the lowest that O - C has been)
-- and the second form needs no recursion. At a mixed site, O is the lesser of the storage's and the POI's,
-- which is the storage's plus Min(0, the POI's lead).
-- One row per accumulating site and interval, from the accumulator's effective date.

{% set in_order = 'partition by site_id, accumulator_start_date order by quarter_hour' %}
{% set until_now = 'rows between unbounded preceding and current row' %}
{% set so_far = in_order ~ ' ' ~ until_now %}
{% set in_chain = 'partition by site_id, accumulator_first_day order by quarter_hour ' ~ until_now %}

with

flows as (
    select
        operating_day,
        points.interval_number,
        points.quarter_hour,
        site_id,
        sites.accumulator_start_date,
        sites.injections,
        sites.opening_balance_mwh,
        sites.accumulator_first_day,
        sites.first_poi_lead_mwh,
        {{ total_mwh(positive('points.generation_mwh'), 'points.is_at_poi') }} as poi_output_mwh,
        {{ total_mwh(positive('points.generation_mwh'), 'points.has_accumulator') }} as storage_output_mwh,
        {{ total_mwh(positive('points.charging_mwh'), 'points.has_accumulator') }} as charging_mwh
    from {{ ref('int_eps_point_flows') }} as points
    inner join {{ ref('int_eps_site_days') }} as sites using (operating_day, site_id)
    where sites.injections is not null
    group by all
),

with_lead as (
    select
        *,
        case
            when injections = 'mixed'
                then {{ mwh('first_poi_lead_mwh + sum(poi_output_mwh - storage_output_mwh) over (' ~ in_chain ~ ')') }}
        end as poi_lead_mwh
    from flows
),

accumulated as (
    select
        *,
        sum(charging_mwh) over ({{ so_far }}) as charging_so_far_mwh,
        opening_balance_mwh + sum(
            case
                when injections = 'mixed'
                    then
                        storage_output_mwh + least(0, poi_lead_mwh)
                        - least(0, poi_lead_mwh - poi_output_mwh + storage_output_mwh)
                else poi_output_mwh
            end
        ) over ({{ so_far }}) as output_so_far_mwh
    from with_lead
),

covered as (
    select
        *,
        charging_so_far_mwh
        + least(0, min(output_so_far_mwh - charging_so_far_mwh) over ({{ so_far }})) as covered_so_far_mwh
    from accumulated
)

select
    operating_day,
    interval_number,
    site_id,
    charging_mwh,
    poi_lead_mwh,
    {{ mwh('covered_so_far_mwh - coalesce(lag(covered_so_far_mwh) over (' ~ in_order ~ '), 0)') }} as covered_mwh,
    {{ mwh('output_so_far_mwh - covered_so_far_mwh') }} as balance_mwh
from covered
