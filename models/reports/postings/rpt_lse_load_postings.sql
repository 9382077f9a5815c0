-- Protocols 11.5.1.1(1)(b) to (e). An LSE's load at the four stages, by profile type in place of the
-- segment's profile ID, load type and method.

{{ config(materialized='table_in_a_workspace') }}

select
    run_id,
    operating_day,
    interval_number,
    interval_start_utc,
    lse,
    qse,
    settlement_point,
    ufe_zone,
    case
        when load_type = 'dc_tie_export' then profile_id
        else {{ profile_part('profile_id', 'profile_type') }}
    end as profile_type,
    loss_code,
    tdsp,
    {{ sum_stages() }}
from {{ latest('fct_load_segment_intervals') }}
group by all
