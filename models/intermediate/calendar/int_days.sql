-- The days that the run settles.

select * from {{ ref('int_calendar') }}
where {{ in_run() }}
