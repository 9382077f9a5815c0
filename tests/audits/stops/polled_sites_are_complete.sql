-- Protocols 11.1. Every ERCOT-polled site has a sound configuration, and a value for each interval.

{{ config(tags='polled') }}

with faults as (
    select
        '' as subject,
        operating_day,
        '' as closing,
        concat('Site ', site_id, ' ', fault, ',') as opening
    from {{ ref('int_eps_faults') }}
    where stops_run
)

{{ in_sentences('faults') }}
