-- A resource or an ESI ID that ERCOT polls has no data of its own for the same day, or it would count twice.

{{ config(tags='polled') }}

with twice as (
    select
        'Resource ' as opening,
        operating_day,
        '. Delete one of the two' as closing,
        concat(resource_id, ' is polled at site ', polled.site_id, ' and is also in generation') as subject
    from {{ ref('stg_generation') }}
    inner join {{ ref('int_eps_owner_days') }} as polled using (operating_day, resource_id)
    where {{ in_run() }}

    union all

    select
        'ESI ID ' as opening,
        operating_day,
        '. Delete one of the two' as closing,
        concat(esi_id, ' is polled at site ', polled.site_id, ' and is also in interval_usage') as subject
    from {{ ref('stg_interval_usage') }}
    inner join {{ ref('int_eps_esi_id_loads') }} as polled using (operating_day, esi_id)
    where polled.interval_number = 1
)

{{ in_sentences('twice') }}
