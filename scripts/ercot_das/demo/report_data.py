"""Invented data that only the reports need: a summer for the weather test, and some faults for them to find."""

from datetime import date, timedelta

from ercot_das.demo.market import Writer, each_interval

# The first BUSIDRRQ premises are registered NWS, WS, WS and NWS. These two follow the heat.
WEATHER_DRIVEN = (0, 2)
# This one's June to August arrive too late for the annual test, so it is tested again in December.
LATE = 2
UNREGISTERED_ESI_ID = 10999989000000001


def write(writer: Writer) -> None:
    _write_summer(writer)
    _write_new_meters(writer)
    _write_misdirected_reads(writer)
    _write_later_reads(writer)


def _write_summer(writer: Writer) -> None:
    year = writer.market.first_day.year
    writer.save(
        "interval_usage_summer.parquet",
        f"""
        with summer as (
            select
                esi_id, operating_day,
                round(40 * size * (0.95 + 0.1 * chance(operating_day, n)) * if(
                    n in {WEATHER_DRIVEN}, 1 + 0.035 * greatest(0, avg(temperature_f) - 70), 1
                ), 2) as kwh,
                if(n = {LATE} and month(operating_day) < 9, date '{date(year, 11, 25)}', operating_day + 1) as sent_on
            from premises inner join temperatures using (weather_zone)
            where
                profile_type = 'BUSIDRRQ' and status = 'active' and not is_silent
                and operating_day between date '{year}-06-01' and date '{year}-09-30'
                and operating_day < date '{writer.market.usage_start}' and isodow(operating_day) <= 5
            group by n, esi_id, operating_day, size
        )
        select
            esi_id, operating_day, 'load' as channel, sent_on + interval 6 hours as received_at,
            {each_interval(lambda number, _: f"{'kwh' if number <= 96 else 'null'}::decimal(18, 4)")}
        from summer
        """,
    )


def _write_new_meters(writer: Writer) -> None:
    """Two meters that are installed after the settled days, each with the other's default class."""
    writer.save(
        "service_history_new_meters.csv",
        f"""
        select
            ({UNREGISTERED_ESI_ID} + meters.n)::varchar as esi_id,
            date '{writer.market.last_day + timedelta(days=30)}' as start_date, 'active' as status, lse, tdsp,
            settlement_point, 'U1' as ufe_zone, format(profile, weather_zone) as profile_id, 'A' as loss_code
        from
            premises,
            (values (1, 'BUSIDRRQ_{{}}_IDR_WS_NOTOU'), (2, 'RESLOWR_{{}}_IDR_NWS_NOTOU')) as meters (n, profile)
        where premises.n = 0
        """,
    )


def _write_misdirected_reads(writer: Writer) -> None:
    """One from a TDSP that is not the premise's, and one for an ESI ID that nobody registered."""
    first_day = writer.market.first_day
    writer.save(
        "meter_reads_misdirected.csv",
        f"""
        select *, date '{first_day}' as start_date, date '{first_day}' + 1 as stop_date, 30 as kwh
        from (
            select esi_id, 'WIRES_ELSEWHERE' as sender from premises where n = 0
            union all select '{UNREGISTERED_ESI_ID}', tdsp from premises where n = 0
        )
        """,
    )


def _write_later_reads(writer: Writer) -> None:
    """Billing reads after the settled days, so that only the silent meters are missing when the demo reports."""
    writer.save(
        "meter_reads_later.parquet",
        f"""
        select
            esi_id, date '{writer.market.last_day}' + 30 as start_date, start_date + 20 as stop_date,
            round(20 * 96 * mean_kwh * size) as kwh, null::double as generation_kwh,
            stop_date + interval 30 hours as received_at
        from premises inner join profile_types using (profile_type)
        where status = 'active' and not is_silent
        """,
    )
