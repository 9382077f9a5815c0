"""A table that is written in any accepted form reads back the same."""

import csv
import gzip
import io
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from load_kit import (
    AUTUMN,
    ESI,
    LENGTHS,
    OTHER_ESI,
    SUMMER,
    USAGE_HEADER,
    Desk,
    csv_text,
    ramp,
    xlsx_bytes,
    zip_bytes,
)

from ercot_das.readers.kit import intervals
from ercot_das.readers.kit.hints import Hints

CENTRAL = ZoneInfo("America/Chicago")
DATE_FORMS = [
    str,
    lambda day: f"{day:%m/%d/%Y}",
    lambda day: f"{day.month}/{day.day}/{day:%y} 0:00",
    lambda day: str((day - date(1899, 12, 30)).days),
]
PACKINGS = [
    lambda data: ("interval_usage.txt", data),
    lambda data: ("interval_usage.csv.gz", gzip.compress(data)),
    lambda data: ("drop.zip", zip_bytes({"a/interval_usage.csv": data})),
]


@pytest.mark.slow
@settings(max_examples=12, deadline=None, derandomize=True, database=None)
@given(
    values=st.lists(st.decimals(-5000, 5_000_000, places=4), min_size=1, max_size=5),
    delimiter=st.sampled_from(",;\t|"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    write_date=st.sampled_from(DATE_FORMS),
    pack=st.sampled_from(PACKINGS),
    case=st.sampled_from([str.lower, str.upper, str.title]),
    grouping=st.sampled_from(["", ","]),
    shuffler=st.randoms(use_true_random=False),
)
def test_text_forms(
    tmp_path_factory, values, delimiter, encoding, line_end, write_date, pack, case, grouping, shuffler
):
    marks = str.maketrans(".,", ",.") if delimiter == ";" else {}
    expected = [(day, "Pe\u00f1a\u2019s", (values * 100)[:count]) for day, count in sorted(LENGTHS.items())]
    rows = [[case(name.replace("_", " ")) for name in ("sender", "remark", *USAGE_HEADER)]]
    for day, sender, kwh in expected:
        written = [f"{value:{grouping}.4f}".translate(marks) for value in kwh]
        rows.append(
            [sender, 'a, "b"; c', ESI, write_date(day), case("load"), *written, *[""] * (100 - len(kwh))]
        )
    order = list(range(len(rows[0])))
    shuffler.shuffle(order)
    header, *data = ([row[place] for place in order] for row in rows)
    text = csv_text(
        [["Invented usage"], [], header, data[0], [""] * 9, header, *data[1:]], delimiter=delimiter
    )

    desk = Desk(tmp_path_factory.mktemp("form"))
    desk.load_clean(dict([pack(text.replace("\n", line_end).encode(encoding))]))
    assert desk.days("interval_usage", "operating_day, sender") == expected


DAY_SPELLINGS = [
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%Y.%m.%d",
    "%Y%m%d",
    "%m/%d/%Y",
    "%m-%d-%y",
    "%d-%b-%Y",
    "%B %d, %Y",
]
# Each is 00:00 Central on the day after, which in July is 05:00 UTC.
MIDNIGHTS = [
    "24:00",
    "24:00:00",
    "24:00:00.000",
    "24:00 CDT",
    "23:00-06:00",
    "11:00 PM CST",
    "11:00:00.0pm -0600",
]


def test_a_time_that_one_spelling_of_a_date_takes_is_taken_by_all(desk):
    written = [
        f"{date(2024, 7, 30):{day}}{gap}{time}" for day in DAY_SPELLINGS for gap in " T" for time in MIDNIGHTS
    ]
    files = {"holidays.csv": [["holiday_date", "received_at"], *([cell, cell] for cell in written)]}
    # A file that keeps to one common spelling is read by faster code.
    for cell in ("2024-07-30 24:00:00", "07/30/2024 24:00", "20240730240000"):
        files[f"holidays_{len(files)}.csv"] = [["holiday_date", "received_at"], [cell, cell]]
    desk.load_clean(files)
    assert set(desk.rows("holidays", "holiday_date, received_at")) == {
        (date(2024, 7, 31), datetime(2024, 7, 31, 5))
    }


@settings(max_examples=6, deadline=None, derandomize=True, database=None)
@given(
    reads=st.lists(
        st.tuples(st.dates(date(2001, 1, 1), date(2060, 1, 1)), st.decimals(-5000, 5_000_000, places=4)),
        min_size=1,
        max_size=6,
    ),
    spelling=st.sampled_from(DAY_SPELLINGS),
    empty=st.sampled_from(["", "NULL", "\\N", "NaN"]),
)
def test_a_table_loads_to_the_same_rows_from_every_container(tmp_path_factory, reads, spelling, empty):
    header = ["esi_id", "start_date", "stop_date", "kwh", "generation_kwh"]
    rows = [[f"{ESI}{n}", day, day + timedelta(days=30), kwh, None] for n, (day, kwh) in enumerate(reads)]

    def spelled(form, mark="."):
        written = [
            [e, f"{a:{form}}", f"{b:{form}}", str(kwh).replace(".", mark), empty] for e, a, b, kwh, _ in rows
        ]
        return [header, *written]

    parquet = io.BytesIO()
    pq.write_table(pa.table(dict(zip(header, zip(*rows, strict=True), strict=True))), parquet)
    desk = Desk(tmp_path_factory.mktemp("container"))
    desk.load_clean(
        {
            "meter_reads.csv": csv_text(spelled(spelling), quoting=csv.QUOTE_ALL),
            "meter_reads.xlsx": xlsx_bytes({"Sheet": [header, *rows]}),
            "meter_reads.parquet": parquet.getvalue(),
        }
    )
    european = csv_text(spelled("%d/%m/%Y", ","), delimiter="\t").encode("cp850")
    desk.load_clean({"meter_reads.tsv": european}, hints=Hints("day-first", "comma", "cp850"))
    assert desk.rows("meter_reads", ", ".join(header)) == list(map(tuple, rows)) * 4


def test_a_workbook_gives_each_named_sheet_and_refuses_an_esi_id_held_as_a_number(desk):
    usage = [
        ["Invented"],
        [],
        USAGE_HEADER,
        [ESI, SUMMER, "load", *ramp(96)],
        [int(OTHER_ESI), SUMMER, "load", *ramp(96)],
    ]
    book = xlsx_bytes(
        {"About": [["Notes"]], "Interval usage": usage, "holidays": [["holiday_date"], [AUTUMN]]}
    )
    summary = desk.load({"book.xlsx": book})
    assert desk.days("interval_usage", "esi_id") == [(ESI, ramp(96))]
    assert desk.rows("holidays", "holiday_date") == [(AUTUMN,)]
    [problem] = summary.problems
    assert "book.xlsx [Interval usage], line 5, column esi_id" in problem
    assert "About" in summary.entries[0].notes[0]


def starts(day):
    midnight = datetime.combine(day, time(), CENTRAL).astimezone(UTC)
    return [midnight + timedelta(minutes=15 * number) for number in range(LENGTHS[day])]


def wall(moment):
    return f"{moment.astimezone(CENTRAL):%m/%d/%Y %H:%M}"


def long_rows(column, label):
    rows = [
        [ESI, "Load", label(at), kwh]
        for day in LENGTHS
        for at, kwh in zip(starts(day), ramp(100), strict=False)
    ]
    return [["esi_id", "channel", column, "kWh"], *rows]


ALL_DAYS = [(day, ramp(count)) for day, count in sorted(LENGTHS.items())]


@pytest.mark.parametrize(
    ("column", "label"),
    [
        ("interval_start", lambda at: at.astimezone(CENTRAL).isoformat(timespec="minutes")),
        ("interval_start_utc", lambda at: f"{at:%Y-%m-%d %H:%M:%S}"),
        ("interval_start", wall),
        ("interval_end", lambda at: wall(at + timedelta(minutes=15))),
        ("timestamp", lambda at: (at + timedelta(minutes=15)).isoformat()),
        ("timestamp", wall),
    ],
)
def test_a_row_an_interval_by_timestamp(desk, column, label):
    desk.load_clean({"interval_usage.csv": long_rows(column, label)})
    assert desk.days("interval_usage") == ALL_DAYS


def test_a_row_an_interval_by_number_in_any_order_and_in_shares(desk, monkeypatch):
    monkeypatch.setattr(intervals, "ROWS_AT_ONCE", 100)
    rows = [[day, "LZ", number, price] for day, prices in ALL_DAYS for number, price in enumerate(prices, 1)]
    desk.load_clean(
        {"prices.csv": [["operating_day", "settlement_point", "interval_number", "price"], *rows[::-1]]}
    )
    assert desk.days("prices") == ALL_DAYS


def test_two_revisions_of_a_day_in_one_long_file_are_two_versions(desk):
    header = ["esi_id", "operating_day", "channel", "received_at", "interval_number", "kwh"]
    versions = (("2024-07-03", 2), ("2024-07-02", 1))
    rows = [[ESI, SUMMER, "load", at, number, kwh] for at, kwh in versions for number in range(1, 97)]
    desk.load_clean({"interval_usage.csv": [header, *rows]})
    assert desk.rows("interval_usage", "day_kwh") == [(192,), (96,)]
    assert desk.current("interval_usage", "day_kwh") == [(192,)]


def test_long_rows_name_the_line_at_fault(desk):
    header, *rows = long_rows("interval_start", wall)
    summer, spring, autumn = rows[:96], rows[96:188], rows[188:]
    summer[9][3] = "n/a"
    del spring[4]
    desk.load({"interval_usage.csv": [header, *summer, *spring, *autumn[::-1]]})
    bad_value, gap, backwards = desk.refused()
    assert bad_value[:2] == (11, "kWh, interval 10")
    assert gap == (102, None, "interval 5 is missing: the day has 91 values, and needs 92")
    assert "autumn" in backwards[2]


def test_a_bare_timestamp_that_could_be_either_end_is_ambiguous(desk):
    [problem] = desk.load({"interval_usage.csv": long_rows("timestamp", wall)[:50]}).problems
    assert "interval_start or interval_end" in problem


def test_a_value_in_the_wrong_unit_is_not_taken(desk):
    text = f"esi_id,operating_day,channel,interval_number,mwh\n{ESI},{SUMMER},load,1,1\n"
    [problem] = desk.load({"interval_usage.csv": text}).problems
    assert problem.endswith("its header has no kwh")
