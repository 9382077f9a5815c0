"""`ercot-das load` as a user meets it: messages, exit status, repeats, dry runs and limits."""

import gzip
from datetime import datetime

import pytest
from load_kit import ESI, READS_HEADER, SUMMER, USAGE_HEADER, Desk, ramp, xlsx_bytes, zip_bytes
from typer.testing import CliRunner

from ercot_das import UserError, load, loading
from ercot_das.cli.application import app
from ercot_das.readers.kit import limits

GOOD = f"{READS_HEADER}{ESI},2024-01-01,2024-02-01,900\n"
BAD_ROW = f"{ESI},2024-02-01,2024-03-01,lots"


def run(desk, *arguments):
    words = ["load", desk.folder, "--workspace", desk.workspace, *arguments]
    return CliRunner().invoke(app, list(map(str, words)), catch_exceptions=False)


def test_a_bad_row_is_named_and_kept_and_the_good_ones_load(desk):
    path = desk.write("meter_reads.csv", f"{GOOD}{BAD_ROW}\n")
    result = run(desk)
    assert result.exit_code == 1
    assert f"{path}, line 3, column kwh: 'lots' is not a number" in result.stderr
    assert "2 read, 1 loaded, 1 refused" in result.stdout
    assert desk.refused("path, source_line, esi_id, content") == [(str(path), 3, ESI, BAD_ROW)]

    again = run(desk)
    assert (again.exit_code, "loaded before" in again.stdout, "line 3" in again.stderr) == (1, True, True)
    assert (len(desk.refused()), desk.rows("meter_reads", "kwh")) == (1, [(900,)])


def test_a_workbook_loaded_again_still_shows_the_row_that_one_sheet_lost(desk):
    book = {"holidays 1": [["holiday_date"], ["2024-01-01"]], "holidays 2": [["holiday_date"], ["soon"]]}
    first, again = (desk.load({"book.xlsx": content}) for content in [xlsx_bytes(book)] * 2)
    assert (again.problems, again.rows_loaded, again.rows_refused) == (first.problems, 0, 1)


def test_a_file_loaded_twice_counts_once_unless_it_is_sent_again_on_purpose(desk):
    desk.write("meter_reads.csv", GOOD)
    first = ("--received-at", "2024-02-02")
    results = [run(desk, *arguments) for arguments in (first, first, (), ("--received-at", "2024-02-09"))]
    assert [(r.exit_code, "skipped" in r.stdout) for r in results] == [
        (0, False),
        (0, True),
        (0, True),
        (0, False),
    ]
    assert desk.rows("meter_reads", "received_at") == [(datetime(2024, 2, day, 6),) for day in (2, 9)]


def test_files_that_cannot_be_used_are_named_and_hide_no_other(desk):
    bad = {
        "notes.txt": ("Dear all", "is not recognised"),
        "photo.png": (bytes(range(256)) * 9, "is not recognised"),
        "meter_reads_1.csv": ("", "is empty"),
        "meter_reads_2.csv": ("esi_id,start_date,kwh\n", "its header has no stop_date"),
        "meter_reads_3.csv": ("esi_id,start_date,stop_date,kwh,KWH\n", "has 'kwh' twice"),
        "meter_reads_4.gz": (gzip.compress(GOOD.encode())[:-9], "cut short"),
        "meter_reads_5.zip": (zip_bytes({"meter_reads.csv": GOOD})[:-30], "cut short"),
        "meter_reads_6.parquet": (b"PAR1 and no more", "cut short"),
        "meter_reads_7.xlsx": (zip_bytes({"xl/workbook.xml": "<"}), "damaged"),
        "meter_reads_8.csv": (GOOD.encode("utf-16")[:-1], "cut short"),
    }
    summary = desk.load({name: content for name, (content, _) in bad.items()} | {"meter_reads_9.csv": GOOD})
    for (name, (_, cause)), problem in zip(bad.items(), summary.problems, strict=True):
        assert name in problem
        assert cause in problem
    assert desk.rows("meter_reads", "kwh") == [(900,)]
    assert desk.query("files", "count(error)") == [(len(bad),)]


def test_a_dry_run_checks_and_stores_nothing(desk):
    desk.write("meter_reads.csv", f"{GOOD}{BAD_ROW}\n")
    result = run(desk, "--dry-run")
    assert (result.exit_code, "line 3" in result.stderr, desk.workspace.exists()) == (1, True, False)

    desk.load_clean({"holidays.csv": "holiday_date\n2024-01-01\n"})
    run(desk, "--dry-run")
    assert sorted(path.name for path in (desk.workspace / "inputs").iterdir()) == [
        "files",
        "holidays",
        "seals",
    ]


def test_table_names_a_file_and_a_wrong_one_is_wrong_usage(desk):
    desk.write("january.csv", GOOD)
    assert run(desk, "--table", "reads").exit_code == 2
    assert run(desk, "--table", "meter_reads").exit_code == 0
    assert desk.rows("meter_reads", "kwh") == [(900,)]


def test_a_workspace_inside_the_folder_and_hidden_files_are_passed_over(desk):
    desk.workspace = desk.folder / "workspace"
    desk.write("meter_reads.csv", GOOD)
    desk.write(".DS_Store", "x")
    assert [run(desk).exit_code for _ in range(2)] == [0, 0]


def test_quotes_jinja_and_patterns_stay_text(tmp_path):
    odd = 'it\'s {{ x }} [a]*? "b" k=v {i}'
    desk = Desk(tmp_path / odd)
    esi_id = "A'); select 1; -- {{ 1 }} [red]"
    rows = [USAGE_HEADER, [esi_id, SUMMER, "load", *ramp(96)], [esi_id, "2024-07-02", "load", *ramp(96)]]
    desk.write(f"interval_usage {odd}.csv", [*rows, [esi_id, SUMMER, "\x1b[2J[bold]"]])
    result = run(desk)
    assert "'\\x1b[2J[bold]' is not one of load, generation" in result.stderr
    assert desk.rows("interval_usage", "esi_id") == [(esi_id,)] * 2
    assert desk.query("files", "path") == [(str(desk.folder / f"interval_usage {odd}.csv"),)]


def test_an_archives_member_names_are_never_used_as_paths(desk, tmp_path):
    desk.load_clean({"drop.zip": zip_bytes({"../../../meter_reads.csv": GOOD})})
    assert desk.rows("meter_reads", "kwh") == [(900,)]
    assert list(tmp_path.rglob("*.csv")) == []


@pytest.mark.parametrize(
    ("limit", "value", "name", "content"),
    [
        ("FILE_BYTES", 10, "meter_reads.csv", GOOD),
        ("UNPACKED_BYTES", 10, "meter_reads.zip", zip_bytes({"meter_reads.csv": GOOD})),
        ("PACKING_ALLOWANCE_BYTES", 10, "meter_reads.gz", gzip.compress(b"0" * 5_000_000)),
        ("UNPACKED_WORKBOOK_BYTES", 10, "meter_reads.xlsx", zip_bytes({"xl/workbook.xml": GOOD})),
        ("ARCHIVE_MEMBERS", 1, "meter_reads.zip", zip_bytes({"a": "", "b": ""})),
        ("ARCHIVE_DEPTH", 1, "meter_reads.gz", gzip.compress(gzip.compress(b"0"))),
        ("LINE_CHARACTERS", limits.LINE_CHARACTERS, "meter_reads.csv", GOOD + "0" * 2_000_000),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isupper() else "",
)
def test_a_file_past_a_limit_is_refused(desk, monkeypatch, limit, value, name, content):
    monkeypatch.setattr(limits, limit, value)
    [problem] = desk.load({name: content}).problems
    assert "the limit" in problem
    assert desk.rows("meter_reads", "kwh") == []


def test_progress_rises_through_the_files(desk):
    paths = [desk.write(f"meter_reads_{n}.csv", GOOD + "\n" * n) for n in range(2)]
    seen = []
    loading.load(paths, desk.workspace, progress=lambda label, done: seen.append((label, done)))
    assert seen == sorted(seen)
    assert (seen[0], seen[-1]) == ((str(paths[0]), 0), (str(paths[1]), 1))


def test_a_load_that_runs_out_of_memory_names_the_option_to_raise(desk):
    with pytest.raises(UserError, match="Raise --memory-limit") as stopped:
        load(desk.write("meter_reads.csv", GOOD), desk.workspace, memory_limit="1MB")

    assert "SET " not in str(stopped.value)
