-- The run's days and the year before them, in which their proxy days lie.
-- One row per day.

select * from {{ ref('int_all_days') }}
where operating_day between {{ from_day() }} - 366 and {{ to_day() }}
