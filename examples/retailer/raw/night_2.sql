-- Invented: 3 November arrives, on which the clocks go back. So do the third premise's 2 November, and a correction
-- of the fifth's, which adds 10 kWh to each interval.
set timezone = 'America/Chicago';

insert into raw.ami_readings
select
    esiid,
    direction,
    starts_at + interval 15 minute,
    size * (4 + interval_number % 5 + day(operating_day) % 3) + added,
    timestamptz '2024-11-04 04:00'
from raw.clock
inner join (
    values
    ('10999990000000001', 'Consumption', date '2024-11-03', 50, 0),
    ('10999990000000002', 'Consumption', '2024-11-03', 70, 0),
    ('10999990000000002', 'Surplus', '2024-11-03', 20, 0),
    ('10999990000000003', 'Consumption', '2024-11-02', 66, 0),
    ('10999990000000005', 'Consumption', '2024-11-02', 25000, 10000)
) as meters (esiid, direction, operating_day, size, added) using (operating_day);

insert into raw.ercot_totals
select clock.operating_day, clock.interval_number, run_type, ufe_zone, determinant, mwh
from raw.clock cross join (select distinct run_type, ufe_zone, determinant, mwh from raw.ercot_totals)
where clock.operating_day = date '2024-11-03';
