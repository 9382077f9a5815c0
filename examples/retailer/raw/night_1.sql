-- Invented: five premises of two brands, as they stand on the morning of 3 November 2024.
set timezone = 'America/Chicago';
create schema raw;

create table raw.clock as
select
    starts_at,
    cast(starts_at as date) as operating_day,
    row_number() over (partition by operating_day order by starts_at) as interval_number
from range(timestamptz '2024-10-19', timestamptz '2024-11-04', interval 15 minute) as times (starts_at);

create table raw.representation as
from (values ('BLUEBONNET', date '2024-01-01', 'QSE_1'), ('PECAN', date '2024-01-01', 'QSE_1')) as t (lse, start_date, qse);

create table raw.accounts as
select *, 'WIRES' as utility, 'LZ_HOUSTON' as load_zone, 'A' as dlf_code
from (
    values
    ('10999990000000001', date '2024-10-01', cast(null as date), 'Active', 'BLUEBONNET', 'RESLOWR_COAST_IDR_WS_NOTOU'),
    ('10999990000000002', '2024-10-01', null, 'Active', 'BLUEBONNET', 'RESLOPV_COAST_IDR_WS_NOTOU'),
    ('10999990000000003', '2024-10-01', '2024-11-02', 'Active', 'PECAN', 'RESLOWR_COAST_IDR_WS_NOTOU'),
    ('10999990000000003', '2024-11-03', null, 'De-Energized', 'PECAN', 'RESLOWR_COAST_IDR_WS_NOTOU'),
    ('10999990000000004', '2024-10-01', null, 'Active', 'PECAN', 'RESLOWR_COAST_NIDR_NWS_NOTOU'),
    ('10999990000000005', '2024-10-01', null, 'Active', 'PECAN', 'BUSLRG_COAST_IDR_NWS_NOTOU')
) as t (esiid, effective_from, effective_through, state, brand, load_profile);

-- The third premise's meter has not yet sent 2 November, so that day is estimated.
create table raw.ami_readings as
select
    esiid,
    direction,
    starts_at + interval 15 minute as ends_at,
    size * (4 + interval_number % 5 + day(operating_day) % 3) as watt_hours,
    cast(operating_day + 1 as timestamptz) + interval 4 hour as loaded_at
from raw.clock
cross join (
    values
    ('10999990000000001', 'Consumption', 50),
    ('10999990000000002', 'Consumption', 70),
    ('10999990000000002', 'Surplus', 20),
    ('10999990000000003', 'Consumption', 60),
    ('10999990000000005', 'Consumption', 25000)
) as meters (esiid, direction, size)
where operating_day < case when esiid = '10999990000000003' then date '2024-11-02' else date '2024-11-03' end;

create table raw.billing_reads as
select '10999990000000004' as esiid, date '2024-10-19' as billed_from, date '2024-10-31' as billed_through, 520 as kwh;

create table raw.profiles as
select profile_type, 'Coast' as weather_zone, operating_day, interval_number, 0.3 + 0.01 * (interval_number % 8) as kwh
from raw.clock cross join (values ('RESLOWR'), ('RESLOPV'), ('BUSLRG')) as types (profile_type);

create table raw.weather as
select 'Coast' as region, starts_at as observed_at, 28 - 0.5 * abs(hour(starts_at) - 15) + 0.1 * (day(starts_at) % 7) as celsius
from raw.clock where minute(starts_at) = 0;

create table raw.loss_factors as
select starts_at, 2.1 as transmission_percent, 'WIRES' as utility, 'A' as dlf_code, 5.5 as distribution_percent from raw.clock;

create table raw.prices as
select 'LZ_HOUSTON' as settlement_point, timezone('UTC', starts_at) as interval_start_utc, 20 + interval_number / 4 as price
from raw.clock;

create table raw.ercot_totals as
select operating_day, interval_number, 'Initial' as run_type, 'U1' as ufe_zone, determinant, mwh
from raw.clock
cross join (
    values ('ufe', 80), ('aml', 12080), ('load_pr', 500), ('load_idr', 9000), ('load_tr', 2000), ('load_tnoie', 500)
) as totals (determinant, mwh)
where operating_day = date '2024-11-02';

create table raw.ercot_aml as
select
    operating_day, interval_number, 'Initial' as run_type, 'BLUEBONNET' as lse, 'QSE_1' as qse,
    'LZ_HOUSTON' as settlement_point, 0.0009 as mwh
from raw.clock where operating_day = date '2024-11-02';

create table raw.contracts as
select esiid as esi_id, date '2024-10-01' as start_date, if(esiid like '%5', 'Invented Plant', 'Invented Homes') as customer
from raw.accounts group by all;
