"""`withdraw` leaves what a workspace would hold had the file never come. Every figure is invented."""

import json
import shutil
from datetime import datetime, timedelta

import pytest
from load_kit import ESI, OTHER_ESI, READS_HEADER, RECEIVED, SPRING, SUMMER, Desk, zip_bytes
from test_867 import CANCEL, ORIGINAL, REBILL, interchange
from test_daily_reports import PRICE_HEADER, price_lines
from test_deliveries import ESIID, LONG_AGO, POINTS, STATION, UID, ams, service
from test_lse import cut
from test_results import results

import ercot_das
import harm
import stored_workspace

PRICES = price_lines(SPRING)
HISTORY = {"1-ESIIDSERVICEHIST-12-JUL-24.csv": service()}
MOVED = {"STATIONSERVICEHIST-20-JUL-24.csv": "ST1,07/15/2024 00:00:00,,U2,2,08/05/2024 00:00:00,U2,12\n"}
WRONG_KEY = {"1-ESIID-13-JUL-24.csv": f"{UID},{OTHER_ESI},{LONG_AGO},,07/13/2024 00:00:00\n"}
USAGE = {"1-AMSINTERVAL-14-JUL-24.csv": [ams(SUMMER)]}
FIRST_METHOD = results("FINAL2", 2, {1: (10, {"METHOD": "A"})}, part="_1")
SECOND_METHOD = results("FINAL2", 2, {2: (3, {"METHOD": "B"})}, part="_2")


def prices(**parts):
    return {f"{name}.csv": PRICE_HEADER + "".join(lines) for name, lines in parts.items()}


def edi(**transactions):
    return [{f"{name}.edi": interchange(transaction)} for name, transaction in transactions.items()]


# The loads of a history, and the files that are then withdrawn. Other files' rows rest on each.
HISTORIES = {
    "a piece of a day's prices": ([prices(a=PRICES[:9], b=PRICES[9:50]), prices(c=PRICES[50:])], ["a.csv"]),
    "the file that holds a joined day": (
        [prices(a=PRICES[:50], b=PRICES[50:], c=price_lines(SUMMER)[:3])],
        ["c.csv"],
    ),
    "one method of a segment": ([FIRST_METHOD, SECOND_METHOD], [*FIRST_METHOD]),
    "a wrong key": ([ESIID, WRONG_KEY, USAGE], [*WRONG_KEY]),
    "the only key": ([ESIID | USAGE], [*ESIID]),
    "a station's new zone": ([ESIID | STATION | POINTS, MOVED, HISTORY], [*MOVED]),
    "a period that later files restated": ([ESIID | STATION | HISTORY, POINTS, MOVED], [*HISTORY]),
    "a cancel that came first": (edi(cancel=CANCEL, original=ORIGINAL), ["cancel.edi"]),
    "a rebill that a cancel brought back": (
        edi(rebill=REBILL, original=ORIGINAL, cancel=CANCEL),
        ["rebill.edi"],
    ),
    "a sender's TDSP": (
        [{"tdsp_duns.csv": "duns,tdsp\n123456789,WRONG\n"}, {"a.lse": cut(sender="123456789")}],
        ["tdsp_duns.csv"],
    ),
}


def load_each(desk, loads, without=()):
    for number, files in enumerate(loads):
        kept = {name: content for name, content in files.items() if name not in without}
        desk.load(kept, received_at=RECEIVED + timedelta(days=number))
    return desk


def stored_files(desk):
    return {path: path.read_bytes() for path in (desk.workspace / "inputs").rglob("*") if path.is_file()}


@pytest.mark.slow
@pytest.mark.parametrize("history", HISTORIES)
def test_a_withdrawn_file_is_as_never_loaded_and_loading_it_again_restores_it(tmp_path, history):
    loads, names = HISTORIES[history]
    desk, never = load_each(Desk(tmp_path / "a"), loads), load_each(Desk(tmp_path / "b"), loads, names)
    before, files = desk.everything(), stored_files(desk)
    shutil.rmtree(desk.folder)

    done = ercot_das.withdraw([desk.folder / name for name in names], desk.workspace)
    assert done.reread
    assert desk.everything() == never.everything() != before

    again = {name: content for load in loads for name, content in load.items() if name in names}
    assert desk.load(again, received_at=None).entries[0].is_restored
    assert desk.everything() == before
    assert stored_files(desk).items() >= files.items()


def read(kwh):
    return f"{READS_HEADER}{ESI},2024-01-01,2024-02-01,{kwh}\n"


def test_a_restored_file_takes_its_old_place_and_a_new_time_of_receipt_makes_a_new_one(desk):
    desk.load({"meter_reads_1.csv": read(900)})
    desk.load({"meter_reads_2.csv": read(850)})
    ercot_das.withdraw(1, desk.workspace)
    desk.load({"meter_reads_1.csv": read(900)})
    assert desk.current("meter_reads", "kwh") == [(850,)]

    ercot_das.withdraw(1, desk.workspace)
    desk.load({"meter_reads_1.csv": read(900)}, received_at=datetime(2025, 6, 1))
    assert desk.current("meter_reads", "kwh, received_at") == [(900, datetime(2025, 6, 1))]


def test_a_file_and_its_retry_go_and_come_back_together(desk):
    for files in (USAGE, ESIID, USAGE):
        desk.load(files)
    ercot_das.withdraw(1, desk.workspace)
    assert desk.current("interval_usage", "esi_id") == []
    desk.load(USAGE)
    assert desk.current("interval_usage", "esi_id") == [(ESI,)]


def test_a_file_is_named_by_its_archive_its_folder_or_its_content(desk, tmp_path):
    desk.load({"drop.zip": zip_bytes({"meter_reads_1.csv": read(1), "in/meter_reads_2.csv": read(2)})})
    desk.load({"box/meter_reads_3.csv": read(3), "box2/meter_reads_4.csv": read(4)})
    moved = (desk.folder / "box2/meter_reads_4.csv").rename(tmp_path / "kept.csv")
    for name, file_ids in ((desk.folder / "drop.zip", [1, 2]), (desk.folder / "box", [3]), (moved, [4])):
        assert [entry.file_id for entry in ercot_das.withdraw(name, desk.workspace).entries] == file_ids


def test_what_cannot_be_withdrawn_is_explained_and_nothing_changes(desk):
    for kwh in (1, 2):
        desk.load({"meter_reads.csv": read(kwh)})
    desk.load({"holidays.csv": "holiday_date\n2024-07-04\n", "notes.txt": "a note"})
    desk.load({"meter_reads_copy.csv": read(2)})
    ercot_das.withdraw(3, desk.workspace)
    files = stored_files(desk)
    for name, words in {
        desk.folder / "meter_reads.csv": r"different contents. Give the number of one: 1 \(.*; 2 \(",
        "meter_reads.csv": r"no file meter_reads.csv. It has 1 \(",
        desk.folder / "meter_reads_copy.csv": r"was not loaded.* has the content of 2 \(",
        "": "no file",
        99: "no file 99",
        3: "already withdrawn",
        4: "refused whole",
    }.items():
        with pytest.raises(ercot_das.UserError, match=f"{words}.* Nothing was withdrawn"):
            ercot_das.withdraw([1, name], desk.workspace)
    assert stored_files(desk) == files


@pytest.mark.parametrize("mishap", [harm.remove, harm.cut, harm.alter])
@pytest.mark.parametrize("large_bytes", [0, 2**30])
def test_a_harmed_copy_stops_only_a_withdrawal_that_needs_it_until_it_is_mended(
    desk, monkeypatch, large_bytes, mishap
):
    monkeypatch.setattr("ercot_das.loading.originals._LARGE_BYTES", large_bytes)
    load_each(desk, [ESIID, USAGE])
    [copy] = desk.workspace.glob("inputs/originals/*/*")
    mishap(copy)

    assert len(ercot_das.status(desk.workspace).files) == 2
    with pytest.raises(ercot_das.UserError, match=r"AMSINTERVAL.* has to be read again"):
        ercot_das.withdraw(1, desk.workspace)
    assert desk.query("withdrawals", "file_id") == []

    desk.load(USAGE, received_at=None)
    assert (ercot_das.verify(desk.workspace).ok, len(ercot_das.withdraw(1, desk.workspace).reread)) == (
        True,
        1,
    )


def test_a_file_of_format_1_is_withdrawn_with_its_time_its_reason_and_its_runs(tmp_path):
    desk, started = Desk(tmp_path), datetime.now().date() - timedelta(days=1)
    stored_workspace.copy_to(tmp_path)
    said = desk.command("withdraw", "invented/interval_usage.csv", "--reason", "It's in {{ Wh }}").output
    assert "1 row of interval_usage" in said
    assert said.splitlines()[-2].split()[0] == "first"

    status = json.loads(desk.command("status", "--json").output)
    [file] = [file for file in status["files"] if file["withdrawn_at_utc"]]
    assert (file["withdrawn_because"], file["withdrawn_at_utc"] > str(started)) == ("It's in {{ Wh }}", True)
    assert "interval_usage" not in [table["table"] for table in status["tables"]]
