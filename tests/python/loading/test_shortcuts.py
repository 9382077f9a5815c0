"""Each shortcut of the loader gives what the long way gives, on seeded files with slips in them."""

import re
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import pytest
from load_kit import (
    AUTUMN,
    LENGTHS,
    READS_HEADER,
    SPRING,
    SUMMER,
    USAGE_HEADER,
    Desk,
    csv_text,
    ramp,
    xlsx_bytes,
    zip_bytes,
)
from test_daily_reports import ENDS
from test_deliveries import ESIID, UID, ams
from test_public_reports import HOURS, WEATHER_HEADER

import ercot_das
from ercot_das.loading.reading import _read
from ercot_das.loading.survey import foresee
from ercot_das.workspace.tables import INTERVAL_COLUMNS, input_tables
from writers.extract import table_text
from writers.lse import lse_text
from writers.x12 import write_867

PRICES_HEADER = (
    "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointPrice,DSTFlag\n"
)


def esi_id(number):
    return f"1044372{number:010}"


def cuts(random, first, count=4):
    def cut(number):
        day = AUTUMN if random.random() < 0.1 else SUMMER
        values = {name: f"{random.uniform(-1, 3):.5f}" for name in INTERVAL_COLUMNS[: LENGTHS[day]]}
        row = {
            "esi_id": esi_id(number),
            "operating_day": day,
            "channel": random.choice(["load", "generation"]),
        }
        sent = {
            "received_at": datetime(2024, 12, 1, 6, number % 60),
            "sender": random.choice([None, "123456789"]),
        }
        return lse_text(row | values | sent)

    return "".join(map(cut, range(first, first + count)))


def usage(random, first, count=4):
    rows = [
        [esi_id(number), SUMMER, "load", *(f"{random.uniform(-1, 3):.5f}" for _ in range(96)), *[""] * 4]
        for number in range(first, first + count)
    ]
    return csv_text([USAGE_HEADER, *rows])


def reads(random, first):
    period = random.choice(
        ["2024-07-01,2024-08-01"] * 6 + ["07/01/2024,08/01/2024", "07/13/2024,08/14/2024"] * 2
    )
    period = "13/07/2024,14/08/2024" if random.random() < 0.05 else period
    kwh = '"1,234"' if random.random() < 0.05 else 900
    return READS_HEADER + "".join(f"{esi_id(first + n)},{period},{kwh}\n" for n in range(3))


def prices(random, first):
    """Mostly one interval, as ERCOT posts them, and now and then a whole day."""
    intervals = range(96) if random.random() < 0.2 else [first % 96]
    return PRICES_HEADER + "".join(
        f"07/13/2024,{n // 4 + 1},{n % 4 + 1},LZ_WEST,{first},N\n" for n in intervals
    )


def transactions(random, first):
    period = {"start_date": SUMMER, "stop_date": SUMMER + timedelta(30), "kwh": first}
    numbers = [first, first + 1] + [random.choice([first, first, max(0, first - 10)])] * (
        random.random() < 0.4
    )
    rows = [
        {"esi_id": esi_id(number), "version_id": f"T{number}", "is_deleted": place == 2, **period}
        for place, number in enumerate(numbers)
    ]
    with TemporaryDirectory() as folder:
        write_867(rows, draft := Path(folder, "draft"))
        return draft.read_text()


def some_day(random):
    """Files often share a day, and now and then it is one on which the clocks change."""
    return random.choice([SUMMER, SUMMER, SUMMER + timedelta(14), SPRING, AUTUMN])


def hours(random, day, *, count):
    return [
        [f"{day:%m/%d/%Y}", f"{hour}:00", *(random.randrange(50, 99) for _ in range(count)), "NY"[repeated]]
        for hour, repeated in HOURS.get(day, HOURS[SUMMER])
    ]


def actual_load(random, first):
    header = ["OperDay", "HourEnding", "NORTH", "TOTAL", "DSTFlag"]
    return csv_text([header, *hours(random, some_day(random), count=2)])


def forecast(random, first):
    """It starts within its first day."""
    rows = hours(random, SPRING, count=9)[first % 3 :] + hours(
        random, random.choice([SUMMER, AUTUMN]), count=9
    )
    return csv_text([[*WEATHER_HEADER[:-1], "SystemTotal", "DSTFlag"], *rows])


def native_load(random, first):
    rows = [[f"{day} {hour}", *values] for day, hour, *values, _ in hours(random, some_day(random), count=2)]
    return csv_text([["Hour Ending", "COAST", "ERCOT"], *rows])


def weather(random, first):
    return csv_text([WEATHER_HEADER, *hours(random, some_day(random), count=8)])


def by_position(header, *cells):
    def write(random, first):
        day = some_day(random)
        values = [random.randrange(1, 90) / 1000 for _ in range(LENGTHS.get(day, 96))]
        row = [f"{day:%m/%d/%Y}" if cell is None else cell for cell in cells]
        return csv_text([header, [*row, *values, *[""] * (len(header) - len(row) - len(values))]])

    return write


def numbered(form):
    return [form.format(number) for number in range(1, 101)]


def ams_days(random, first, count=4):
    """One in ten is ERCOT's estimate, and one in ten is of a meter that no table of ESI IDs has."""
    rows = [
        ams(
            SUMMER,
            UIDESIID=random.choice([UID] * 9 + [7]),
            PROXYDAY=random.choice([None] * 9 + ["06/24/2024"]),
        )
        for _ in range(count)
    ]
    return re.sub(r"\d\d/[^,]*", r'"\g<0>"', csv_text(rows))


def cut_days(random, first, count=4):
    rows = [
        [random.choice([1, 1, 1, 2, 3]), "07/03/2024 06:00:00", "07/01/2024", *ramp(96), *[""] * 4]
        for _ in range(count)
    ]
    return csv_text(rows)


CUT_HEADERS = table_text(
    "LSCHANNELCUTHEADER",
    [
        {
            "UIDCHANNELCUT": cut,
            "UIDCHANNEL": 1,
            "RECORDER": esi_id(1),
            "CHANNEL": channel,
            "STARTTIME": SUMMER,
        }
        | {"CHNLCUTTIMESTAMP": datetime(2024, 7, 2, 6)}
        for cut, channel in ((1, 4), (2, 2))
    ],
)
LOOKUPS = ESIID | {"LSCHANNELCUTHEADER-03-JUL-24.csv": CUT_HEADERS}
# The names of each kind's files, which some layouts take a fact from, and what writes them.
KINDS = {
    "drop_{:02}.lse": cuts,
    "interval_usage_{:02}.csv": usage,
    "meter_reads_{:02}.csv": reads,
    "spp_{:02}.csv": prices,
    "usage_{:02}.edi": transactions,
    "load_{:02}.zip": actual_load,
    "cdr.00012312.0.20240301.10{:02}00.LFCWEATHERNP3561.csv": forecast,
    "native_{:02}.csv": native_load,
    "weather_{:02}.csv": weather,
    "backcast_{:02}.xlsx": by_position(["PType_WZ", "Date", *numbered("int_kWh{}")], "RESLOWR_COAST", None),
    "{1}_{0:02}.csv": by_position(["SAVERECORDER", "STARTTIME", *numbered("INTV{}")], "TLF", None),
    "older_{1}_{0:02}.csv": by_position(["TDSP", "CODE", "START TIME", *ENDS, *"abcd"], "ONCOR", "A", None),
    "fuel_{:02}.csv": by_position(["Date", "Fuel", *ENDS, *numbered("DST{}")[:4]], None, "Wind"),
    "aml_{2}_{0:02}.csv": by_position(
        ["SAVERECORDER", "SAVECHANNEL", "STARTTIME", *numbered("INT{:03}")], "POSTEDAML_1_2_LZ_WEST", 1, None
    ),
    "{}-AMSINTERVAL-03-JUL-24.csv": ams_days,
}


def saved(name, text):
    if name.endswith(".zip"):
        return zip_bytes({"report.csv": text})
    rows = [line.split(",") for line in text.splitlines()]
    return xlsx_bytes({"COAST": rows, "EAST": rows[:1]}) if name.endswith(".xlsx") else text


def slipped(random, text):
    start = random.randrange(len(text))
    return (
        text[:start]
        + random.choice(["x", ",", "\n", "", "-", ".", '"'])
        + text[start + random.choice([0, 1, 9]) :]
    )


def outcome(folder, files):
    desk = Desk(folder)
    entries = desk.load(files).entries
    stored = {
        name: desk.query(name, "* exclude (record_id)", "order by record_id") for name in input_tables()
    }
    said = [repr(replace(entry, loaded_at=None, drew_on=[])) for entry in entries]
    return [text.replace(str(folder), "") for text in (*said, *map(repr, desk.refused("*")))], stored


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_files_that_are_read_together_give_what_they_give_apart(tmp_path, monkeypatch, kind):
    random = Random(kind)
    texts = [KINDS[kind](random, 10 * number) for number in range(20 if kind in list(KINDS)[:5] else 6)]
    texts = [
        slipped(random, text) if number % 4 == 1 else text for number, text in enumerate([*texts, texts[2]])
    ]
    names = [
        kind.format(n, ["actual", "forecast"][n % 2], ["RTM_FINAL2", "x"][n % 2]) for n in range(len(texts))
    ]
    files = {name: saved(name, text) for name, text in zip(names, texts, strict=True)} | (
        ESIID if "AMS" in kind else {}
    )
    sizes = []
    monkeypatch.setattr(
        "ercot_das.loading.reading._read",
        lambda context, tallies: sizes.append(len(tallies)) or _read(context, tallies),
    )

    together = outcome(tmp_path / "together", files)
    assert max(sizes) > 3
    monkeypatch.setattr("ercot_das.loading.bundling._kind", lambda arrival: None)

    assert together == outcome(tmp_path / "apart", files)
    assert any(together[1].values())


@pytest.mark.parametrize("slips", [0, 6])
@pytest.mark.parametrize(
    ("name", "write"),
    [
        ("drop.lse", cuts),
        ("interval_usage.csv", usage),
        pytest.param("AMSINTERVAL-03-JUL-24.csv", ams_days, marks=pytest.mark.slow),
        pytest.param("LSCHANNELCUTDATA-03-JUL-24.csv", cut_days, marks=pytest.mark.slow),
    ],
)
def test_a_large_file_gives_what_it_gives_line_by_line(tmp_path, monkeypatch, name, write, slips):
    random = Random(slips)
    # This row is refused for its key, so the numbers stay typed.
    text = write(random, 0, 60).replace(esi_id(30), "1044372e+10")
    for _ in range(slips):
        text = text[:2000] + slipped(random, text[2000:])

    quick, slow = both_ways(tmp_path, monkeypatch, {name: text} | (LOOKUPS if name[0].isupper() else {}))

    assert quick == slow
    assert len(quick[1]["interval_usage"]) > (25 if name[0].isupper() else 50)


def both_ways(folder, monkeypatch, files):
    monkeypatch.setattr("ercot_das.readers.kit.text._BLOCK_CHARACTERS", 6000)
    with monkeypatch.context() as patch:
        patch.setattr("ercot_das.readers.kit.spool.TYPED_FROM_BYTES", 0)
        quick = outcome(folder / "quick", files)
    monkeypatch.setattr("ercot_das.readers.lse._USUAL", re.compile("$^."))
    monkeypatch.setattr("ercot_das.loading.staging._KEPT_BELOW_BYTES", 0)
    monkeypatch.setattr("ercot_das.readers.kit.shapes.Shapes.are_plain_rows", lambda self, passage: False)
    return quick, outcome(folder / "slow", files)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("usual", "odd"),
    [
        ('"07/01/2024 00:00:00"', '"07/02/2024 00:00:00"'),
        ('"07/01/2024 00:00:00"', '"13/07/2024 00:00:00"'),
        ('"07/01/2024 00:00:00"', '"07/01/2024 00:00:0"0'),
        ('"12/02/2024 06:00:00"', '" 12/2/24 6:00 PM"'),
        (',"12/02/2024 06:00:00"', ","),
        (",4.656,", ",5%,"),
    ],
)
def test_a_row_that_is_unlike_the_sample_of_a_large_extract_is_read_as_it_is_alone(
    tmp_path, monkeypatch, usual, odd
):
    lines = ams_days(Random(1), 0, 40).splitlines(keepends=True)
    assert usual in lines[13]
    lines[13] = lines[13].replace(usual, odd)

    quick, slow = both_ways(tmp_path, monkeypatch, ESIID | {"AMSINTERVAL-03-JUL-24.csv": "".join(lines)})

    assert quick == slow


def test_a_large_extract_is_read_once_keeps_its_refused_lines_and_can_be_read_again(desk, monkeypatch):
    monkeypatch.setattr("ercot_das.readers.kit.text._BLOCK_CHARACTERS", 6000)
    monkeypatch.setattr("ercot_das.readers.kit.spool.TYPED_FROM_BYTES", 0)
    monkeypatch.setattr("ercot_das.loading.originals._LARGE_BYTES", 0)
    rows = [ams(SUMMER, LSTIME=f"12/02/2024 06:{minute:02}:00") for minute in range(30)]
    rows[11], rows[12] = ams(SUMMER, UIDESIID=7), ams(SUMMER, PROXYDAY="06/24/2024")
    desk.load_clean(ESIID)

    with monkeypatch.context() as patch:
        patch.delattr("ercot_das.loading.staging.survey")
        [entry] = desk.load({"AMSINTERVAL-03-JUL-24.csv": rows}).entries

    assert (entry.rows_loaded, entry.rows_left_out, desk.refused("source_line")) == (28, 1, [(12,)])
    assert desk.rows("interval_usage", "source_line, minute(received_at), day_kwh")[-1] == (
        30,
        29,
        sum(ramp(96)),
    )
    [again] = ercot_das.withdraw(1, desk.workspace).reread
    assert (again.rows_refused, len(list(desk.workspace.glob("inputs/originals/load_id=2/*.zst")))) == (29, 1)


@pytest.mark.parametrize(
    ("cell", "kwh"),
    [
        ("0.00005", "0.0001"),
        ("-.00015", "-0.0002"),
        ("7.", "7"),
        ("1_0", None),
        ("1.2.3", None),
        ("-", None),
        ("1-", None),
    ],
)
def test_typed_numbers_are_rounded_and_refused_as_text_is(desk, monkeypatch, cell, kwh):
    monkeypatch.setattr("ercot_das.readers.kit.spool.TYPED_FROM_BYTES", 0)
    desk.load({"interval_usage.csv": [USAGE_HEADER[:99], [esi_id(1), SUMMER, "load", cell, *ramp(95)]]})

    assert desk.rows("interval_usage", "int001") == ([(Decimal(kwh),)] if kwh else [])
    assert [cause.split(" is ")[0] for (cause,) in desk.refused("cause")] == ([] if kwh else [f"'{cell}'"])


@pytest.mark.parametrize("days", [1, 2])
def test_a_write_that_meets_a_cell_that_is_no_number_starts_again_and_leaves_nothing(desk, monkeypatch, days):
    monkeypatch.setattr("ercot_das.readers.kit.spool.TYPED_FROM_BYTES", 0)
    rows = [[esi_id(n), SUMMER + timedelta(n % days), "load", *[1] * 96] for n in range(1, 10_001)]
    rows[-1][-1] = "1.2.3"
    desk.load({"interval_usage.csv": [USAGE_HEADER[:99], *rows]})

    assert desk.rows("interval_usage", "source_line, day_kwh") == [(line, 96) for line in range(2, 10_001)]
    assert desk.refused("source_line, column_name") == [(10_001, "int096")]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("place", "cell"),
    [
        (0, ""),
        (1, SUMMER),
        (1, SUMMER + timedelta(1)),
        (1, f"{SUMMER:%m/%d/%Y}"),
        (1, "2024-02-30"),
        (1, ""),
        (3, ""),
        (3, "2024-11-03 01:30:00"),
        (3, "2024-08-01 06:00:00Z"),
    ],
)
def test_a_row_that_is_unlike_a_large_files_sample_is_read_as_it_is_alone(tmp_path, monkeypatch, place, cell):
    header = [*USAGE_HEADER[:3], "received_at", *USAGE_HEADER[3:99]]
    rows = [[esi_id(n), SUMMER, "load", "2024-08-01 06:00:00", *[n] * 96] for n in range(100, 200)]
    rows[50][place] = cell
    files = {"interval_usage.csv": "".join(",".join(map(str, row)) + "\n" for row in [header, *rows])}
    monkeypatch.setattr("ercot_das.readers.kit.text._BLOCK_CHARACTERS", 8000)
    slow, promises = outcome(tmp_path / "slow", files), []

    monkeypatch.setattr("ercot_das.readers.kit.spool.TYPED_FROM_BYTES", 0)
    monkeypatch.setattr("ercot_das.loading.staging._MANY_ROWS", 0)
    monkeypatch.setattr(
        "ercot_das.loading.staging.foresee", lambda *given: promises.append(foresee(*given)) or promises[-1]
    )

    assert outcome(tmp_path / "quick", files) == slow
    assert [str(SUMMER) in promise.only_day for promise in promises] == [True]


def test_stored_files_grow_with_the_days_and_each_row_leads_to_its_file_and_line(desk):
    # With semicolons each file is read alone, so only the merging of parts can keep them few.
    days = [SUMMER, SUMMER + timedelta(1)]
    files = {
        f"interval_usage_{number}.csv": csv_text(
            [USAGE_HEADER[:99], *([esi_id(number), day, "load", *[number] * 96] for day in days)],
            delimiter=";",
        )
        for number in range(1, 5)
    }
    desk.load_clean(files)

    assert len(list(desk.workspace.glob("inputs/interval_usage/**/*.parquet"))) == len(days)
    assert desk.rows("interval_usage", "int001, file_id, source_line") == [
        (number, number, line) for number in range(1, 5) for line in (2, 3)
    ]


def test_one_file_of_a_bundle_can_be_withdrawn(desk):
    desk.load_clean(
        {f"meter_reads_{n}.csv": f"{READS_HEADER}{esi_id(n)},2024-07-01,2024-08-01,{n}\n" for n in (1, 2, 3)}
    )

    assert desk.command("withdraw", 2).exit_code == 0
    assert desk.current("meter_reads", "kwh") == [(1,), (3,)]
