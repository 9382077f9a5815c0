"""Loading the original of a lost input brings it back. Every figure is invented."""

import shutil
import signal
from contextlib import suppress
from datetime import timedelta

import pytest
from load_kit import ESI, OTHER_ESI, READS_HEADER, RECEIVED, SPRING, SUMMER, USAGE_HEADER, Desk, ramp
from test_withdrawal import ESIID, HISTORIES, USAGE, load_each

import ercot_das
from ercot_das.loading import staging
from harm import alter, cut, remove, snapshot, unseal

TWO_DAYS = [
    USAGE_HEADER,
    [ESI, SUMMER, "load", *ramp(96)],
    [ESI, SPRING, "load", *ramp(92)],
    [ESI, "then", "load"],
]


def reads(esi_id, kwh):
    return f"{READS_HEADER}{esi_id},2024-01-01,2024-02-01,{kwh}\n"


def stored(desk, pattern):
    return sorted(file for file in (desk.workspace / "inputs").glob(pattern) if file.is_file())


@pytest.mark.parametrize(
    ("harm", "is_sealed"), [(remove, True), (cut, True), (alter, True), (remove, False), (cut, False)]
)
@pytest.mark.parametrize("table", ["interval_usage", "refused_rows"])
def test_a_moved_original_brings_its_rows_back_in_their_old_place(desk, monkeypatch, table, harm, is_sealed):
    monkeypatch.setattr("ercot_das.workspace.differences._LEAST_BYTES", 2**40)
    desk.load({"interval_usage.csv": TWO_DAYS})
    desk.load({"interval_usage_2.csv": [USAGE_HEADER, [ESI, SUMMER, "load", *[1] * 96]]})
    before = desk.rows("interval_usage", "*"), desk.refused("*")
    if not is_sealed:
        unseal(desk.workspace)
    harm(stored(desk, f"{table}/load_id=1/**/*")[-1])

    desk.load({"moved/interval_usage.csv": TWO_DAYS}, received_at=None)

    assert (desk.rows("interval_usage", "*"), desk.refused("*")) == before
    assert desk.current("interval_usage", "int096") == [(None,), (1,)]
    assert ercot_das.verify(desk.workspace).ok
    assert len(list(desk.workspace.glob("set_aside/**/*.parquet"))) == (harm != remove)


def test_a_small_file_of_usage_comes_back_bit_for_bit_even_past_a_folder_in_its_place(desk):
    files = {"interval_usage.csv": TWO_DAYS[:3]}
    desk.load(files)
    kept = ercot_das.verify(desk.workspace).seal
    remove(stored(desk, "interval_usage/**/*")[0]).mkdir()

    desk.load(files)

    assert ercot_das.verify(desk.workspace, seal=kept).ok


def test_a_table_that_is_stored_in_several_parts_comes_back(desk, monkeypatch):
    monkeypatch.setattr("ercot_das.loading.store._PART_BYTES", 1)
    monkeypatch.setattr("ercot_das.loading.store._SMALL_PART_BYTES", 1)
    monkeypatch.setattr("ercot_das.loading.store._LARGEST_ROW_GROUP", 1)
    rows = "".join(f"{int(ESI) + number},2024-01-01,2024-02-01,1\n" for number in range(30_000))
    desk.load({"meter_reads.csv": READS_HEADER + rows})
    assert len([remove(part) for part in stored(desk, "meter_reads/*/*")]) > 1

    desk.load({"meter_reads.csv": READS_HEADER + rows})

    assert desk.query("meter_reads", "count(distinct esi_id), sum(kwh)") == [(30_000, 30_000)]
    assert ercot_das.verify(desk.workspace).ok


def test_a_backup_that_turns_up_after_a_loss_was_given_up_matches_the_kept_seal(desk, tmp_path):
    desk.load({"meter_reads.csv": reads(ESI, 1)})
    kept, folder = ercot_das.verify(desk.workspace).seal, desk.workspace / "inputs/meter_reads"
    folder.rename(tmp_path / "backup")
    ercot_das.withdraw(1, desk.workspace)

    shutil.rmtree(folder)
    (tmp_path / "backup").rename(folder)

    found = ercot_das.verify(desk.workspace, seal=kept)
    assert (found.ok, found.notes) == (True, [])


def test_an_input_that_is_lost_with_its_seal_is_loaded_again_and_then_sealed_afresh(desk):
    desk.load({"meter_reads.csv": reads(ESI, 1)})
    for file in stored(desk, "meter_reads/*/*") + stored(desk, "seals/*"):
        file.unlink()
    with pytest.raises(ercot_das.Damaged, match="load the original again"):
        ercot_das.seal(desk.workspace, afresh=True)

    with pytest.raises(ercot_das.Damaged, match="seal --afresh"):
        desk.load({"meter_reads.csv": reads(ESI, 1)})
    ercot_das.seal(desk.workspace, afresh=True)

    assert (desk.rows("meter_reads", "kwh"), ercot_das.verify(desk.workspace).ok) == ([(1,)], True)


@pytest.mark.slow
@pytest.mark.parametrize("history", [*HISTORIES, "a retry"])
def test_rows_that_rest_on_other_files_come_back_as_they_were(tmp_path, history):
    loads = HISTORIES[history][0] if history in HISTORIES else [USAGE, ESIID, USAGE]
    desk = Desk(tmp_path)
    for number, files in enumerate(loads):
        desk.load(files, received_at=RECEIVED + timedelta(days=number * (history in HISTORIES)))
    tables = {file.parts[-3] for file in stored(desk, "*/*/*.parquet")} - {"files", "withdrawals"}
    before = {table: sorted(map(str, desk.query(table, "*"))) for table in tables | {"interval_usage"}}
    for table in [*before, "originals"]:
        shutil.rmtree(desk.workspace / "inputs" / table, ignore_errors=True)

    ercot_das.load(desk.folder, desk.workspace)

    kept = f"where load_id <= {len(loads)}"
    assert {table: sorted(map(str, desk.query(table, "*", kept))) for table in before} == before
    assert ercot_das.verify(desk.workspace).ok


def test_an_original_is_not_read_again_while_what_it_drew_on_is_lost(desk):
    load_each(desk, [ESIID, USAGE])
    for file in stored(desk, "extract_*/*/*") + stored(desk, "interval_usage/**/*"):
        file.unlink()

    with pytest.raises(ercot_das.Damaged, match="interval_usage"):
        desk.load(USAGE, received_at=None)

    desk.load(ESIID | USAGE, received_at=None)
    assert desk.current("interval_usage", "esi_id") == [(ESI,)]


@pytest.mark.parametrize("is_sealed", [True, False])
def test_files_that_share_a_lost_part_are_each_loaded_again_or_withdrawn(desk, is_sealed):
    desk.load({"meter_reads_1.csv": reads(ESI, 1), "meter_reads_2.csv": reads(OTHER_ESI, 2)})
    if not is_sealed:
        unseal(desk.workspace)
    cut(*stored(desk, "meter_reads/*/*"))
    with pytest.raises(ercot_das.Damaged, match=r"meter_reads_2.csv \(file 2\)"):
        desk.load({"meter_reads_1.csv": reads(ESI, 1)})

    ercot_das.withdraw(2, desk.workspace)
    desk.load({"meter_reads_1.csv": reads(ESI, 1)})

    assert (desk.rows("meter_reads", "esi_id, kwh"), ercot_das.verify(desk.workspace).ok) == (
        [(ESI, 1)],
        True,
    )


def test_withdrawing_a_lost_file_gives_its_rows_up_and_a_kept_seal_shows_that(desk):
    desk.load({"interval_usage.csv": TWO_DAYS})
    kept = ercot_das.verify(desk.workspace).seal
    for file in stored(desk, "interval_usage/**/*") + stored(desk, "refused_rows/*/*"):
        file.unlink()

    ercot_das.withdraw(1, desk.workspace)

    found = ercot_das.verify(desk.workspace)
    assert (found.ok, "lost the rows of a withdrawn file" in found.notes[0]) == (True, True)
    assert "after that seal" in ercot_das.verify(desk.workspace, seal=kept).seal_fault
    desk.load({"interval_usage.csv": TWO_DAYS})
    assert desk.current("interval_usage", "operating_day") == [(SPRING,), (SUMMER,)]


def test_ctrl_c_stores_nothing_though_a_library_makes_another_error_of_it(desk, monkeypatch):
    desk.load({"meter_reads_1.csv": reads(ESI, 1)})
    before, survey = snapshot(desk.workspace / "inputs"), staging.survey

    def interrupted(source, table, query):
        if table.name == "interval_usage":
            with suppress(KeyboardInterrupt):
                signal.raise_signal(signal.SIGINT)
            raise RuntimeError("Query interrupted")
        return survey(source, table, query)

    monkeypatch.setattr(staging, "survey", interrupted)
    # A test process that was started in the background ignores the signal.
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        desk.load({"meter_reads_2.csv": reads(ESI, 2), "interval_usage.csv": TWO_DAYS})
    signal.signal(signal.SIGINT, usual)

    assert snapshot(desk.workspace / "inputs") == before
