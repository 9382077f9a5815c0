-- R28. What each meter validly recorded: the readings that lie within an accepted retrieval, and of several,
-- the latest that has a value.
-- One row per meter, channel and interval.

{{ valid_readings(
    ref('stg_eps_readings'), ref('int_eps_retrievals'), ref('int_eps_rejections'), ref('int_eps_calendar')
) }}
