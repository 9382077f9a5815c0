-- Protocols 11.1.4(1)(f), R28. The retrievals around the run that are rejected for an overlap.
-- One row per rejected retrieval.

{% set is_around_run -%}
    chain_start < {{ quarter_hour(midnight_utc(to_day() ~ ' + 2')) }}
    and (
        chain_stop > {{ quarter_hour(midnight_utc(from_day() ~ ' - 1')) }}
        or meter_id in (select meter_id from {{ ref('stg_eps_pasts') }})
    )
{%- endset %}

{{ rejected_retrievals(ref('int_eps_retrievals'), input_table('eps_readings'), is_around_run) }} -- noqa: PRS
