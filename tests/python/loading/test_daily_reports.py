"""ERCOT's reports as they are posted day by day, older editions, and revised exports. Every figure is invented."""

from datetime import datetime
from decimal import Decimal

import pytest
from load_kit import AUTUMN, ESI, LENGTHS, SPRING, SUMMER, ramp, xlsx_bytes, zip_bytes
from test_public_reports import ALL_DAYS, HOURS, SMT_HEADER, WEATHER_HEADER, smt_lines

PRICE_HEADER = (
    "DeliveryDate,DeliveryHour,DeliveryInterval,"
    "SettlementPointName,SettlementPointType,SettlementPointPrice,DSTFlag\n"
)
ENDS = [f"{minutes // 60 % 24}:{minutes % 60:02}" for minutes in range(15, 1441, 15)]


def hourly(day, *cells):
    """The n-th hour of the day has 4n MW, so each of its intervals has n MWh."""
    return [
        [f"{day:%m/%d/%Y}", f"{hour}:00", *cells, 4 * place, "NY"[repeated]]
        for place, (hour, repeated) in enumerate(HOURS[day], 1)
    ]


def by_hour(day):
    return [n // 4 + 1 for n in range(LENGTHS[day])]


def test_the_daily_actual_load(desk):
    header = ["OperDay", "HourEnding", "COAST", "NORTH", "TOTAL", "DSTFlag"]
    desk.load_clean({f"{day}.csv": [header, *hourly(day, 1, 1)] for day in HOURS})
    assert desk.days("system_load", "operating_day, basis") == [
        (day, "actual", by_hour(day)) for day in HOURS
    ]


def test_the_forecast_is_load_and_not_weather_and_its_latest_posting_wins(desk):
    header = [*WEATHER_HEADER[:-1], "SystemTotal", "DSTFlag"]
    zones = [15000] * 8
    name = "cdr.00012312.0000000000000000.20240630.{}.LFCWEATHERNP3561.csv".format
    desk.load_clean({name("233000123"): [header, *hourly(SPRING, *zones)[5:], *hourly(SUMMER, *zones)]})
    desk.load_clean({name("103000"): [header, *([*row[:-2], 1, "N"] for row in hourly(SUMMER, *zones))]})
    assert desk.days("system_load", "operating_day, basis, received_at") == [
        (SUMMER, "forecast", datetime(2024, 7, 1, 4, 30), by_hour(SUMMER))
    ]
    assert desk.rows("temperatures", "1") == []


def price_lines(day):
    times = [(hour, quarter, "NY"[repeated]) for hour, repeated in HOURS[day] for quarter in (1, 2, 3, 4)]
    return [
        "".join(f"{day:%m/%d/%Y},{hour},{quarter},LZ_WEST,{kind},{usd},{flag}\n" for kind, usd in kinds)
        for (hour, quarter, flag), price in zip(times, ramp(100), strict=False)
        for kinds in [(("LZ", 9), ("LZEW", price))]
    ]


@pytest.mark.parametrize("day", list(LENGTHS))
def test_prices_wait_as_pieces_until_a_later_load_makes_the_day_whole(desk, day):
    lines = price_lines(day)
    first = {f"{n}.csv": PRICE_HEADER + lines[n] for n in (4, 8, 9)}
    [*_, last] = desk.load_clean({"first.zip": zip_bytes(first)}).entries
    assert (desk.days("prices"), f"3 of {LENGTHS[day]}" in last.notes[-1]) == ([], True)
    rest = [line for n, line in enumerate(lines) if n not in (4, 8, 9)]
    desk.load_clean({"b.csv": PRICE_HEADER + "".join(rest[50:]), "c.csv": PRICE_HEADER + "".join(rest[:50])})
    assert desk.days("prices", "settlement_point, operating_day") == [("LZ_WEST", day, ramp(LENGTHS[day]))]


def test_a_day_that_is_joined_from_pieces_is_not_said_to_have_its_own_time_of_receipt(desk):
    lines = price_lines(SPRING)
    halves = [desk.write(f"{n}.csv", PRICE_HEADER + "".join(lines[n::2])) for n in (0, 1)]
    done = desk.command("load", *halves, "--received-at", "2024-04-01")
    assert (desk.days("prices"), "overrides" in done.output) == ([(SPRING, ramp(92))], False)


def test_a_piece_corrects_a_whole_day_unless_it_is_bad_or_unweighted(desk):
    desk.load_clean({"day.csv": PRICE_HEADER + "".join(price_lines(SPRING))})
    desk.load_clean({"a.csv": PRICE_HEADER + "03/10/2024,1,2,LZ_WEST,LZ,55,N\n"})
    rows = [
        "4,1,LZ_WEST,LZEW,77",
        "3,1,LZ_WEST,LZEW,1",
        "5,1,LZ_WEST,LZEW,n/a",
        "6,1,LZ_WEST,LZEW,1",
        "6,1,LZ_WEST,LZEW,2",
    ]
    desk.load({"b.csv": PRICE_HEADER + "".join(f"03/10/2024,{row},N\n" for row in rows)})
    assert desk.days("prices") == [(SPRING, [*ramp(8), 77, *ramp(92)[9:]])]
    assert desk.refused("source_line") == [(3,), (4,), (5,), (6,)]


@pytest.mark.parametrize("first", ["Profile Type and Weather Zone", "Profile Type & Weather Zone"])
def test_older_backcasted_profiles(desk, first):
    header = [first, "ERC_TRADE_DATE", *(f"INT{n:03}" for n in range(1, 101))]
    rows = [["RESHIWR_COAST", day, *kwh] for day, kwh in ALL_DAYS]
    desk.load_clean({"a.xlsx": xlsx_bytes({"Year": [["Notes on these profiles"], header, *rows]})})
    assert desk.days("load_profiles") == ALL_DAYS


@pytest.mark.parametrize("clock", [ENDS, [n / 96 for n in range(1, 97)]])
def test_older_loss_factors(desk, clock):
    def header(*names):
        return [*names, "START TIME", None, *clock, "TIMESTAMP"]

    stamp, spring = datetime(2024, 11, 4, 1), ramp(92)
    tlfs = [
        ["TLF ACTUAL", None, SUMMER, "C", *ramp(96), stamp],
        ["TLF ACTUAL", None, SPRING, None, *spring[:8], *[None] * 4, *spring[8:], stamp],
        ["TLF ACTUAL", None, AUTUMN, None, *ramp(100), stamp],
    ]
    dlfs = [
        ["WIRES, INC", "A", SPRING, None, *spring, *[None] * 4, stamp],
        ["DISTLOSSFACT_9_D", 9, SUMMER, None, *ramp(96), stamp],
        [None, "B"],
    ]
    books = {
        "old.xlsx": [header("CUTNAME", None), *tlfs],
        "DLF forecasted.xlsx": [header("TDSP", None), *dlfs],
    }
    desk.load_clean({name: xlsx_bytes({"Year": rows}) for name, rows in books.items()})
    assert desk.days("posted_tlf", "operating_day, basis") == [
        (day, "actual", [*map(float, values)]) for day, values in ALL_DAYS
    ]
    assert desk.days("posted_dlf", "tdsp, loss_code, basis") == [
        ("9", "D", "forecast", [*map(float, ramp(96))]),
        ("WIRES, INC", "A", "forecast", [*map(float, spring)]),
    ]


@pytest.mark.parametrize(("gap", "filler"), [(8, None), (4, None), (7, 0), (92, None), (92, 0)])
def test_older_generation_by_fuel(desk, gap, filler):
    solar = [0] * 30 + ramp(40) + [0] * 22
    rows = [
        ["Date - Fuel", "Total", *ENDS, "DST1", "DST2", "DST3", "DST4"],
        *(
            [f"03/10/24_{fuel}", 0, *mwh[:gap], *[filler] * 4, *mwh[gap:]]
            for fuel, mwh in (("Sun", solar), ("Gas-CC", ramp(92)))
        ),
        ["11/03/24 - Coal", 0, *ramp(100)],
        ["11/03/24 - Wind", 0, *ramp(96)],
        [None, 12345],
    ]
    desk.load({"a.xlsx": xlsx_bytes({"Year": rows})})
    assert desk.days("generation", "resource_id") == [
        ("Coal", ramp(100)),
        ("Gas-CC", ramp(92)),
        ("Sun", solar),
    ]
    assert desk.refused("source_line, cause") == [(5, "has 96 values, and 2024-11-03 has 100 intervals")]


def test_the_six_column_export_is_load(desk):
    lines = [",".join(line.split(",")[n] for n in (0, 1, 3, 4, 5, 6)) + "\n" for line in smt_lines(AUTUMN)]
    header = "ESIID,USAGE_DATE,USAGE_START_TIME,USAGE_END_TIME,USAGE_KWH,ESTIMATED_ACTUAL\n"
    desk.load_clean({"a.csv": header + "".join(lines)})
    assert desk.days("interval_usage", "esi_id, channel") == [(ESI, "load", ramp(100))]


LATER = "11/09/2024 06:00:00"


@pytest.mark.parametrize("day", list(LENGTHS))
def test_a_day_of_mixed_revisions_is_received_with_the_last(desk, day):
    lines = smt_lines(day)
    lines[6:10] = smt_lines(day, revised=LATER)[6:10]
    desk.load_clean({"a.csv": SMT_HEADER + "".join(lines)})
    assert desk.days("interval_usage", "received_at") == [(datetime(2024, 11, 9, 12), ramp(LENGTHS[day]))]


@pytest.mark.parametrize("day", list(LENGTHS))
def test_intervals_that_come_again_make_a_later_version_of_the_day(desk, day):
    again = smt_lines(day, revised=LATER)[20].replace("0.021", "5")
    desk.load_clean({"a.csv": SMT_HEADER + "".join([*smt_lines(day), again])})
    assert desk.query("interval_usage", "received_at, int021, int022", "order by 1") == [
        (datetime(2024, 11, 5, 12), Decimal("0.021"), Decimal("0.022")),
        (datetime(2024, 11, 9, 12), 5, Decimal("0.022")),
    ]


def test_a_lone_revision_within_the_repeated_hour_is_not_guessed(desk):
    again = smt_lines(AUTUMN, revised=LATER)[9].replace("0.01,", "5,")
    [problem] = desk.load({"a.csv": SMT_HEADER + "".join([*smt_lines(AUTUMN), again])}).problems
    assert ("line 102" in problem, desk.days("interval_usage")) == (True, [(AUTUMN, ramp(100))])


def test_a_revision_of_both_passes_of_the_repeated_hour_goes_by_row_order(desk):
    again = [line.replace(",0.0", ",5.0") for line in smt_lines(AUTUMN, revised=LATER)[4:12]]
    again[4] = again[4].replace("01:00", "02:00")
    desk.load_clean({"a.csv": SMT_HEADER + "".join([*smt_lines(AUTUMN), *again])})
    revised = [kwh + 5 * (4 <= place < 12) for place, kwh in enumerate(ramp(100))]
    assert desk.days("interval_usage") == [(AUTUMN, revised)]
