"""Each shortcut of the loader gives what the long way gives, on seeded files with slips in them."""

import re
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from random import Random

import pytest
from load_kit import AUTUMN, LENGTHS, READS_HEADER, SUMMER, USAGE_HEADER, Desk, csv_text, ramp

from ercot_das.loading.survey import foresee
from ercot_das.workspace.tables import INTERVAL_COLUMNS, input_tables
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


def transactions(random, first, folder):
    period = {"start_date": SUMMER, "stop_date": SUMMER + timedelta(30), "kwh": first}
    numbers = [first, first + 1] + [random.choice([first, first, max(0, first - 10)])] * (
        random.random() < 0.4
    )
    rows = [
        {"esi_id": esi_id(number), "version_id": f"T{number}", "is_deleted": place == 2, **period}
        for place, number in enumerate(numbers)
    ]
    write_867(rows, folder / "draft")
    return (folder / "draft").read_text()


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
@pytest.mark.parametrize(
    "kind", ["drop.lse", "interval_usage.csv", "meter_reads.csv", "spp.csv", "usage.edi"]
)
def test_files_that_are_read_together_give_what_they_give_apart(tmp_path, monkeypatch, kind):
    random, (stem, suffix) = Random(kind), kind.split(".")
    write = {"drop": cuts, "interval_usage": usage, "meter_reads": reads, "spp": prices}.get(
        stem, lambda random, first: transactions(random, first, tmp_path)
    )
    texts = [write(random, 10 * number) for number in range(20)]
    texts = [
        slipped(random, text) if number % 4 == 1 else text for number, text in enumerate([*texts, texts[2]])
    ]
    files = {f"{stem}_{number:02}.{suffix}": text for number, text in enumerate(texts)}

    together = outcome(tmp_path / "together", files)
    monkeypatch.setattr("ercot_das.loading.bundling._kind", lambda arrival: None)

    assert together == outcome(tmp_path / "apart", files)
    assert any(together[1].values())


@pytest.mark.parametrize("slips", [0, 6])
@pytest.mark.parametrize(("name", "write"), [("drop.lse", cuts), ("interval_usage.csv", usage)])
def test_a_large_file_gives_what_it_gives_line_by_line(tmp_path, monkeypatch, name, write, slips):
    random = Random(slips)
    # This row is refused for its key, so the numbers stay typed.
    text = write(random, 0, 60).replace(esi_id(30), "1044372e+10")
    for _ in range(slips):
        text = text[:2000] + slipped(random, text[2000:])
    monkeypatch.setattr("ercot_das.readers.kit.text._BLOCK_CHARACTERS", 6000)

    with monkeypatch.context() as patch:
        patch.setattr("ercot_das.readers.kit.spool.TYPED_FROM_BYTES", 0)
        quick = outcome(tmp_path / "quick", {name: text})
    monkeypatch.setattr("ercot_das.readers.lse._USUAL", re.compile("$^."))
    monkeypatch.setattr("ercot_das.loading.staging._KEPT_BELOW_BYTES", 0)
    monkeypatch.setattr("ercot_das.readers.kit.shapes.Shapes.are_plain_rows", lambda self, passage: False)

    assert quick == outcome(tmp_path / "slow", {name: text})
    assert len(quick[1]["interval_usage"]) > 50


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
    assert [promise.is_one_day for promise in promises] == [True]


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
