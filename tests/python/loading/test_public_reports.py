"""Smart Meter Texas and ERCOT's public reports. The layouts are theirs, and every figure is invented."""

from datetime import datetime, time
from decimal import Decimal

import pytest
from load_kit import AUTUMN, ESI, LENGTHS, SPRING, SUMMER, ramp, xlsx_bytes

ALL_DAYS = [(day, ramp(count)) for day, count in sorted(LENGTHS.items())]
# Each day's hours ending, with whether the hour is the second pass.
HOURS = {
    SPRING: [(hour, False) for hour in range(1, 25) if hour != 3],
    SUMMER: [(hour, False) for hour in range(1, 25)],
    AUTUMN: [(1, False), (2, False), (2, True), *((hour, False) for hour in range(3, 25))],
}
SMT_HEADER = (
    "ESIID,USAGE_DATE,REVISION_DATE,USAGE_START_TIME,USAGE_END_TIME,USAGE_KWH,ESTIMATED_ACTUAL,"
    "CONSUMPTION_SURPLUSGENERATION\n"
)


def smt_lines(day, kind="Consumption", revised="11/05/2024 06:00:00"):
    times = [f" {hour - 1:02}:{minute:02}" for hour, _ in HOURS[day] for minute in (0, 15, 30, 45)]
    return [
        f"'{ESI},{day:%m/%d/%Y},{revised},{at},,{kwh},A,{kind}\n"
        for at, kwh in zip(times, ramp(100), strict=False)
    ]


@pytest.mark.parametrize("quirks", [False, True])
def test_smart_meter_texas_across_both_clock_changes(desk, quirks):
    spring, autumn = smt_lines(SPRING), smt_lines(AUTUMN)
    if quirks:
        spring[8:8] = [
            f"'{ESI},03/10/2024,11/05/2024 06:00:00,02:{m:02},,,,Consumption\n" for m in (0, 15, 30, 45)
        ]
        autumn[8] = autumn[8].replace("01:00", "02:00")
    desk.load_clean({"export.csv": SMT_HEADER + "".join(spring + smt_lines(SUMMER) + autumn)})
    assert desk.days("interval_usage") == ALL_DAYS
    assert set(desk.rows("interval_usage", "esi_id, received_at")) == {(ESI, datetime(2024, 11, 5, 12))}


def test_smart_meter_texas_keeps_both_channels_and_refuses_a_day_with_a_blank(desk):
    blank = smt_lines(SPRING)
    blank[20] = blank[20].replace("0.021", "")
    lines = blank + smt_lines(SUMMER) + smt_lines(SUMMER, "Surplus Generation")
    desk.load({"export.csv": SMT_HEADER + "".join(lines)})
    assert desk.days("interval_usage", "channel") == [("generation", ramp(96)), ("load", ramp(96))]
    assert desk.refused() == [(22, "USAGE_KWH, interval 21", "is empty")]


def test_generation_by_fuel(desk):
    ends = [f"{minutes // 60 % 24}:{minutes % 60:02}" for minutes in range(15, 1441, 15)]
    header = ["Date", "Fuel", "Settlement Type", "Total", *ends]
    spring, autumn = ramp(92), ramp(100)
    book = {
        "Summary": [["Energy, GWh", "Jan"], ["Wind", 1]],
        "Mar": [header, [SPRING, "Wind", "FINAL", 0, *spring[:8], *[None] * 4, *spring[8:]]],
        "Nov": [
            [*header, "01:15 (DST)", "01:30 (DST)", "01:45 (DST)", "02:00 (DST)"],
            [AUTUMN, "Wind", "FINAL", 0, *autumn[:8], *autumn[12:], *autumn[8:12]],
            [SUMMER, "WSL", "FINAL", 0, *(-value for value in ramp(96))],
            [SUMMER, "Coal", "FINAL", 0, *ramp(100)],
        ],
    }
    desk.load({"generation.xlsx": xlsx_bytes(book)})
    assert desk.days("generation", "resource_id, flow, qse, ufe_zone") == [
        ("WSL", "wsl", "ERCOT", "U1", ramp(96)),
        ("Wind", "generation", "ERCOT", "U1", spring),
        ("Wind", "generation", "ERCOT", "U1", autumn),
    ]
    assert desk.refused() == [(4, None, "has 100 values, and 2024-07-01 has 96 intervals")]
    assert desk.query("generation", "count(distinct record_id)") == [(3,)]


@pytest.mark.parametrize("flag", [" DST", ""])
def test_native_load_is_a_quarter_of_each_hour(desk, flag):
    rows = [
        [f"{day:%m/%d/%Y} {hour:02}:00{flag * repeated}", 1, 2, 4000 * place + 1]
        for day, hours in HOURS.items()
        for place, (hour, repeated) in enumerate(hours, 1)
    ]
    rows[23][0] = datetime.combine(SUMMER, time(1))
    rows[46][0] = datetime(2024, 7, 2)
    desk.load_clean(
        {"a.xlsx": xlsx_bytes({"Sheet1": [["Hour Ending", "COAST", "FAR_WEST", "ERCOT"], *rows]})}
    )
    assert desk.days("system_load", "operating_day, basis, area") == [
        (day, "actual", "ERCOT", [1000 * (n // 4 + 1) + Decimal("0.25") for n in range(LENGTHS[day])])
        for day in HOURS
    ]


def test_backcasted_profiles(desk):
    header = ["PType_WZ", "Date", *(f"int_kWh{n}" for n in range(1, 101)), "ADDTIME"]
    rows = [["RESHIWR_COAST", day, *kwh, *[None] * (100 - len(kwh)), AUTUMN] for day, kwh in ALL_DAYS]
    desk.load_clean({"a.xlsx": xlsx_bytes({"March": [header, rows[0]], "Later": [header, *rows[1:]]})})
    assert desk.days("load_profiles", "profile_type, weather_zone, operating_day") == [
        ("RESHIWR", "COAST", *day) for day in ALL_DAYS
    ]


@pytest.mark.parametrize(
    ("flag", "words", "space"), [("Repeated Hour Flag", ("N", "Y"), " "), ("DSTFlag", ("false", "true"), "")]
)
def test_prices_take_the_energy_weighted_row_of_a_load_zone(desk, flag, words, space):
    names = ["Delivery Date", "Delivery Hour", "Delivery Interval"]
    names += [f"Settlement Point {word}" for word in ("Name", "Type", "Price")]
    rows = [
        [
            f"{day:%m/%d/%Y}",
            hour,
            quarter,
            point,
            kind,
            Decimal(place * 4 + quarter) / 1000 + extra,
            words[repeated],
        ]
        for day, hours in HOURS.items()
        for place, (hour, repeated) in enumerate(hours)
        for quarter in (1, 2, 3, 4)
        for point, kind, extra in (("LZ_WEST", "LZEW", 0), ("LZ_WEST", "LZ", 9), ("HB_WEST", "HU", 0))
    ]
    summary = desk.load_clean({"a.csv": [[*(name.replace(" ", space) for name in names), flag], *rows]})
    assert desk.days("prices") == ALL_DAYS * 2
    assert summary.entries[0].rows_left_out == 3


WEATHER_HEADER = ["DeliveryDate", "HourEnding", "Coast", "East", "FarWest", "North", "NorthCentral"]
WEATHER_HEADER += ["SouthCentral", "Southern", "West", "DSTFlag"]


def weather_rows(day, hours, form="{:02}:00"):
    return [
        [
            f"{day:%m/%d/%Y}",
            form.format(hour),
            *(50 + zone + place / 100 for zone in range(8)),
            "NY"[repeated],
        ]
        for place, (hour, repeated) in enumerate(hours, 1)
    ]


@pytest.mark.parametrize("autumn", [HOURS[AUTUMN], [(hour, False) for hour in range(1, 26)]])
def test_weather_hours_are_numbered_by_position(desk, autumn):
    rows = weather_rows(SPRING, HOURS[SPRING]) + weather_rows(AUTUMN, autumn, "{}")
    desk.load_clean({"a.csv": [WEATHER_HEADER, *rows]})
    zones = ["COAST", "EAST", "FWEST", "NORTH", "NCENT", "SCENT", "SOUTH", "WEST"]
    assert set(desk.rows("temperatures", "weather_zone, operating_day, hour_number, temperature_f")) == {
        (zone, day, hour, 50 + number + Decimal(hour) / 100)
        for number, zone in enumerate(zones)
        for day, count in ((SPRING, 23), (AUTUMN, 25))
        for hour in range(1, count + 1)
    }


@pytest.mark.parametrize("third_row", [(3, True), (2, False)])
def test_a_weather_day_with_a_wrong_flag_is_refused_whole(desk, third_row):
    autumn = [*HOURS[AUTUMN][:2], third_row, *HOURS[AUTUMN][3:]]
    summary = desk.load(
        {"a.csv": [WEATHER_HEADER, *weather_rows(AUTUMN, autumn), *weather_rows(SUMMER, HOURS[SUMMER])]}
    )
    assert set(desk.rows("temperatures", "operating_day")) == {(SUMMER,)}
    assert (summary.rows_refused, "flagged as repeated" in summary.problems[0]) == (25 * 8, True)


def test_loss_factors_take_their_basis_from_the_sheet(desk):
    header = ["SAVERECORDER", "STARTTIME", "LSTIME", *(f"INTV{n}" for n in range(1, 101))]
    row = ["X", SPRING, AUTUMN, *ramp(91), 0.5]
    book = {
        "ACTUAL_TLF": [header, row],
        "FORECASTED_DLF": [["TDSPNAME", "LOSSCODE", *header], ["WIRES", "A", *row]],
    }
    summary = desk.load({"a.xlsx": xlsx_bytes(book), "b.csv": [header, row]})
    factors = [*map(float, ramp(91)), 0.5]
    assert desk.days("posted_tlf", "basis") == [("actual", factors)]
    assert desk.days("posted_dlf", "tdsp, loss_code, basis") == [("WIRES", "A", "forecast", factors)]
    [problem] = summary.problems
    assert "b.csv, line 2: these factors may be actual or forecast" in problem
