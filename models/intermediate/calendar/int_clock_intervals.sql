-- R14. Each interval's place on the clock, from 1 to 96. Clocks change at 02:00, after the eighth interval: in spring
-- four places are skipped, and in autumn both passes of 01:00 to 02:00 have the same places.
-- One row per length of day and interval.

select
    lengths.interval_count,
    cast(numbers.interval_number as int) as interval_number,
    cast(numbers.interval_number as int)
    + case when numbers.interval_number <= 8 then 0 else 96 - lengths.interval_count end as clock_interval
from (values (92), (96), (100)) as lengths (interval_count)
inner join range(1, 101) as numbers (interval_number) on lengths.interval_count >= numbers.interval_number
