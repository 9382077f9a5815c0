"""Damage to a valid file costs the rows that it touches, with a cause, and never passes in silence."""

import re
from random import Random

import pytest
from load_kit import ESI, READS_HEADER, SUMMER, csv_text, ramp
from test_867 import interchange, summary_loop, transaction
from test_daily_reports import PRICE_HEADER, price_lines
from test_lse import cut

from ercot_das.readers import lse
from ercot_das.readers.prices import ranking

PREMISES = [str(10999990000000000 + number) for number in range(5)]
NOTED = "esi_id,note,start_date,stop_date,kwh\n"
DATES = "2024-07-01,2024-08-01"
MISCHIEF = [b'"', b",", b"\n", b"\r", b"\0", b"*", b"~", b"-", b"9", b" ", b"\xff", b"\xc3"]


def delimited():
    return NOTED, [f"{esi_id},a note,{DATES},{900 + n}\n" for n, esi_id in enumerate(PREMISES)], ""


def lse_cuts():
    return "", [cut(esi_id) for esi_id in PREMISES], ""


def x12():
    bodies = [transaction(f"A{n}", summary_loop(f"QTY*QD*{900 + n}*KH")) for n in range(len(PREMISES))]
    parts = [
        "".join(f"{s}~\n" for s in body).replace(ESI, esi_id)
        for body, esi_id in zip(bodies, PREMISES, strict=True)
    ]
    head, tail = interchange().split("GE*1*1")
    return head, parts, f"GE*1*1{tail}"


def damaged(record, random):
    """Bytes are changed, cut or repeated, up to three times. The record keeps what parts it from the next."""
    end = b"~\n" if record.endswith(b"~\n") else record[-1:]
    body = record.removesuffix(end)
    for _ in range(random.randint(1, 3)):
        start = random.randrange(len(body) or 1)
        stop = start + random.choice([1, 1, 3, 12])
        piece = random.choice([random.choice(MISCHIEF), random.randbytes(1), b"", body[start:stop] * 2])
        body = body[:start] + piece + body[stop:]
    return body + end


def lines_with_content(data):
    return sum(bool(line.strip(b', \t"\0\x1a\xa0')) for line in re.split(rb"[\r\n]", data))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("write", "table"), [(delimited, "meter_reads"), (lse_cuts, "interval_usage"), (x12, "meter_reads")]
)
def test_damage_to_two_records_costs_no_other_and_every_row_is_accounted_for(desk, write, table):
    random, (head, records, tail) = Random(2024), write()
    files = {}
    for number in range(16):
        hit = {1, random.choice([2, 3])}
        parts = [
            damaged(text.encode(), random) if n in hit else text.encode() for n, text in enumerate(records)
        ]
        files[f"{table}_{number:02}"] = b"".join([head.encode(), *parts, tail.encode()]), hit
    summary = desk.load({name: data for name, (data, _) in files.items()})
    stored = desk.rows(table, "file_id, esi_id, " + ("kwh" if table == "meter_reads" else "day_kwh"))
    refused = desk.refused("file_id, cause")

    assert all(cause for _, cause in refused)
    for file_id, (data, hit) in enumerate(files.values(), 1):
        entries = [entry for entry in summary.entries if entry.file_id == file_id]
        assert [entry.error for entry in entries if entry.error] == []
        whole = [
            (file_id, esi_id, sum(ramp(96)) if write is lse_cuts else 900 + n)
            for n, esi_id in enumerate(PREMISES)
            if n not in hit
        ]
        assert set(whole) <= set(stored)
        kept = sum(row[0] == file_id for row in (*stored, *refused))
        assert kept == sum(entry.rows_loaded + entry.rows_refused for entry in entries)
        read = kept + sum(entry.rows_left_out for entry in entries)
        # A damaged cut or transaction may fall into pieces, each of which is refused.
        assert read == lines_with_content(data) - 1 if write is delimited else read >= len(PREMISES)


@pytest.mark.parametrize("write", [delimited, lse_cuts, x12])
def test_a_file_that_is_damaged_or_cut_anywhere_is_loaded_or_refused_with_its_own_cause(desk, write):
    random, (head, records, tail) = Random(7), write()
    whole = "".join([head, *records[:2], tail]).encode()
    files = {f"a{n}.dat": damaged(whole[:150], random) + whole[150:] for n in range(6)}
    files |= {f"b{n}.dat": whole[: random.randrange(len(head) + 30, len(whole) - 10)] for n in range(6)}
    entries = desk.load(
        {("meter_reads_" if write is delimited else "") + name: data for name, data in files.items()}
    ).entries
    assert all(entry.error or entry.rows_read or entry.repeat_of for entry in entries)
    assert [entry.error for entry in entries if "cannot be read" in str(entry.error)] == []


@pytest.mark.parametrize(
    ("notes", "refused"),
    [
        (['"old meter', "ok", 'conduit 2"'], [2]),
        (['"old meter', '"new meter', "ok"], [2, 3]),
        (["new", '"', '"'], [3, 4]),
        (['"two\nlines"', '"12 Main St, Apt 4\nDallas, TX"', '"a ""b"", c"'], []),
    ],
)
def test_no_row_swallows_another(desk, notes, refused):
    rows = [
        f"{esi_id},{note},{DATES},{900 + n}\n"
        for n, (esi_id, note) in enumerate(zip(PREMISES, notes, strict=False))
    ]
    desk.load({"meter_reads.csv": NOTED + "".join(rows)})
    assert desk.refused("source_line") == [(line,) for line in refused]
    assert desk.rows("meter_reads", "esi_id, kwh") == [
        (PREMISES[n], 900 + n) for n in range(3) if n + 2 not in refused
    ]


def test_two_ditto_marks_do_not_shift_a_row(desk):
    header = "esi_id,start_date,stop_date,street,city,kwh,generation_kwh\n"
    desk.load({"meter_reads.csv": f'{header}{ESI},{DATES},",",900,40\n'})
    assert desk.refused("cause like 'has a ditto mark%'") == [(True,)]


def test_each_limit_is_named_as_the_cause(desk):
    row = f"{ESI},{DATES},9\n"
    long_cut = cut().replace(f"{SUMMER:%Y%m%d}000000", "20230101000000", 1)
    files = {
        "meter_reads_1.csv": (
            READS_HEADER.strip() + ",x" * 200_000 + "\n",
            "more columns than the limit of 1,000",
        ),
        "meter_reads_2.csv": ("x," * 200_000 + READS_HEADER, "more columns than the limit of 1,000"),
        "meter_reads_3.csv": (
            "a note\n" * 60 + READS_HEADER + row,
            "within the limit of 50 lines above a header",
        ),
        "meter_reads_4.csv": (
            NOTED + csv_text([[ESI, "a," * 70_000]]),
            "cell longer than the limit of 131,072",
        ),
        "long.lse": (long_cut, "is 548 days, past the limit of 400 days"),
    }
    problems = desk.load({name: content for name, (content, _) in files.items()}).problems
    assert [words in problem for (_, words), problem in zip(files.values(), problems, strict=True)] == [
        True
    ] * 5


def test_a_reader_that_breaks_costs_no_other_file_its_load(desk, monkeypatch):
    monkeypatch.setattr(lse, "_cuts", lambda lines: 1 / 0)
    [problem] = desk.load({"a.lse": cut(), "meter_reads.csv": f"{READS_HEADER}{ESI},{DATES},9\n"}).problems
    assert ("a.lse: cannot be read" in problem, desk.rows("meter_reads", "kwh")) == (True, [(9,)])


def test_a_fault_in_what_follows_from_a_bundle_costs_only_its_last_file(desk, monkeypatch):
    monkeypatch.setattr(ranking, "note_waiting", lambda source: 1 / 0)
    lines = price_lines(SUMMER)
    [problem] = desk.load({f"{n}.csv": PRICE_HEADER + lines[n] for n in range(3)}).problems
    assert "2.csv: cannot be read" in problem
    assert desk.rows("price_pieces", "file_id, interval_number") == [(1, 1), (2, 2)]
