"""The index spares a daily command the years before, and never changes what a command says. All is invented."""

import os
import re
import shutil
import signal
import subprocess
import sys
from dataclasses import replace
from datetime import date
from pathlib import Path
from types import SimpleNamespace

import duckdb
import pytest

import ercot_das
import stored_workspace
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.listing import Listing
from ercot_das.workspace.run_index import name_of
from harm import HARMS, alter, remove, snapshot
from scenario import Marts, Scenario, days

pytestmark = pytest.mark.slow

DAY = stored_workspace.DAY
DAYS = {"from_day": DAY, "to_day": DAY}
# With the seven loads before, these fill a pack, and one more stays outside it.
PRICED = [*days("2024-06-01", "2024-06-20"), *days("2024-06-25", "2024-06-30")]


def prices(day, usd):
    rows = Scenario()
    rows.add_wide("prices", day, usd, settlement_point="LZ_HOUSTON")
    return rows


def usage(kwh, number=1):
    rows = Scenario()
    rows.usage(number, DAY, kwh)
    return rows


@pytest.fixture(scope="module")
def grown(tmp_path_factory):
    """The workspace of the first release, whose one home is then revised to 800 kWh an interval, at $20."""
    folder = tmp_path_factory.mktemp("grown")
    workspace, paths = stored_workspace.copy_to(folder), {}

    def load(name, rows):
        paths[name] = rows.write(folder / name)
        ercot_das.load(paths[name], workspace, received_at="2024-07-12")

    load("revised", usage(800))
    load("refused", usage("no number", 2))
    load("prices", prices(DAY, 20))
    load("slip", prices(DAY, 200))
    ercot_das.withdraw(paths["slip"], workspace)
    large = f"""select 'RN_' || n as settlement_point, date '{DAY}' as operating_day,
        {", ".join(f"hash(n, {k}) % 9999999 / 1e4 as int{k:03}" for k in range(1, 97))} from range(2000) as t (n)"""
    duckdb.execute(f"copy ({large}) to '{folder}/prices_large.parquet'")
    ercot_das.load(folder / "prices_large.parquet", workspace, received_at="2024-07-12")
    for day in PRICED:
        load(day, prices(day, 30))
    return SimpleNamespace(
        workspace=workspace, paths=paths, other=prices("2024-08-01", 40).write(folder / "other")
    )


@pytest.fixture
def workspace(grown, tmp_path):
    return shutil.copytree(grown.workspace, tmp_path / "workspace")


@pytest.fixture(scope="module")
def status(grown, tmp_path_factory):
    """As the record alone gives it."""
    copy = tmp_path_factory.mktemp("plain") / "workspace"
    return ercot_das.status(shutil.copytree(grown.workspace, copy, ignore=lambda *_: [".index"]))


def one(workspace, pattern):
    [file] = workspace.glob(pattern)
    return file


def blank(file):
    """Nothing can read it any more, though its size and its time are as they were."""
    before = file.stat()
    file.write_bytes(bytes(before.st_size))
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    return file


def indexed(workspace):
    opened = Workspace.open(workspace)
    return [pack.block.load_ids for pack in opened.packs[:1]], list(opened.run_index.rows)


WHOLE = [range(1, 33)], ["first"]


def test_a_workspace_says_the_same_with_its_index(workspace, status):
    opened = Workspace.open(workspace)
    [held] = [table for table in status.tables if table.table == "prices"]

    assert (indexed(workspace), ercot_das.status(workspace)) == (WHOLE, status)
    assert Ledger.of(opened).load_ids == Ledger.of(replace(opened, uses_index=False)).load_ids
    assert (held.rows, held.first_day, held.last_day) == (2027, date(2024, 6, 1), date(2024, 7, 10))
    assert held.gaps == [(date(2024, 6, 21), date(2024, 6, 24)), (date(2024, 7, 1), date(2024, 7, 9))]
    assert [file.rows_refused for file in status.files if file.first_refusal] == [1]


def test_a_morning_opens_no_small_file_of_a_pack_and_no_past_runs_list_of_files(grown, workspace):
    [pack] = Workspace.open(workspace).packs
    # A first report goes through the meter data load by load, refused rows too.
    unread = [
        blank(Path(file)) for files in pack.block.small.values() for file in files if "refused" not in file
    ]
    unread.append(blank(one(workspace, "published/first/dim_run_files/*")))
    assert len(pack.block.others["prices"]) == 1

    assert ercot_das.load(grown.other, workspace).rows_loaded == 1
    assert ercot_das.status(workspace, **DAYS).lacks == []
    ercot_das.settle(workspace, **DAYS, run_id="second")
    reports, run = Marts(ercot_das.report(workspace).folder), Marts(workspace / "published/second")

    # 0.8 MWh is 2 after losses of a half and of a fifth, and UFE brings that down to the 1.25 that was generated.
    assert run.rows("select sum(load_mwh)::double, sum(nlal_mwh) from fct_load_segment_intervals") == [
        (76.8, 192)
    ]
    assert reports.rows("select run_id, energy_usd from rpt_load_costs") == [("second", 96 * 1.25 * 20)]
    assert reports.rows("select run_id from dim_runs order by 1") == [("first",), ("second",)]
    assert reports.rows("select count(distinct file_id) from rpt_acquisition_esi_ids") == [(3,)]
    assert {unread[-2], unread[-1]} <= {damage.path for damage in ercot_das.verify(workspace).damage}

    for file in unread[:-1]:
        shutil.copy2(grown.workspace / file.relative_to(workspace), file)
    # The run did not have the slip, whose number lies among those of its files.
    ercot_das.load(grown.paths["slip"], workspace, received_at="2024-07-12")
    assert ercot_das.withdraw(grown.paths["slip"], workspace).runs == []
    assert [run.run_id for run in ercot_das.withdraw(grown.paths["prices"], workspace).runs] == ["second"]
    assert [run.had_withdrawn_file for run in ercot_das.runs(workspace)] == [False, True]


@pytest.mark.parametrize("harm", HARMS)
@pytest.mark.parametrize("kind", ["load_id=32/files.parquet", "load_id=32/basis.json", "runs-*"])
def test_a_damaged_index_is_done_without_and_made_again(grown, workspace, status, kind, harm):
    file = HARMS[harm](one(workspace / ".index", kind))
    is_harmless = kind == "runs-*" and harm in ("remove", "add")

    assert ercot_das.status(workspace) == status
    assert [damage.path for damage in ercot_das.verify(workspace).damage] == ([] if is_harmless else [file])
    ercot_das.load(grown.other, workspace)
    assert (indexed(workspace), ercot_das.verify(workspace).ok) == (WHOLE, True)


def rewrite(file, changes):
    rows = duckdb.sql(f"select * replace ({changes}) from read_parquet('{file}', hive_partitioning = false)")
    duckdb.from_arrow(rows.to_arrow_table()).to_parquet(str(file))


def test_verify_finds_an_index_that_was_forged_with_its_hashes(workspace):
    pack, runs = workspace / ".index/load_id=32", one(workspace, ".index/runs-*")
    basis = Listing.of(pack).basis
    rewrite(pack / "prices.parquet", "(2 * int007)::decimal(18, 6) as int007")
    (pack / "basis.json").unlink()
    Listing.write(pack, basis)
    rewrite(runs, "'final' as run_type")
    runs = runs.rename(runs.with_name(name_of(runs)))
    assert indexed(workspace) == WHOLE

    assert [damage.path for damage in ercot_das.verify(workspace).damage] == [pack / "prices.parquet", runs]


def test_an_index_that_has_a_run_twice_is_done_without_and_made_again(grown, workspace, status):
    runs = one(workspace, ".index/runs-*")
    twice = duckdb.sql(f"from '{runs}' union all select * replace ('final' as run_type) from '{runs}'")
    duckdb.from_arrow(twice.to_arrow_table()).to_parquet(str(runs))
    runs.rename(runs.with_name(name_of(runs)))

    assert (indexed(workspace)[1], ercot_das.status(workspace)) == ([], status)
    ercot_das.load(grown.other, workspace)
    assert (indexed(workspace), ercot_das.verify(workspace).ok) == (WHOLE, True)


@pytest.mark.parametrize(
    "pattern", ["inputs/prices/load_id=4/*", "inputs/seals/000003-*", "published/*/dim_runs/*"]
)
@pytest.mark.parametrize("harm", ["remove", "add"])
def test_the_index_hides_no_lost_or_added_file(workspace, pattern, harm):
    file = one(workspace, pattern)
    if harm == "add" and "seals" in pattern:
        file = shutil.copy(file, file.with_name(file.name.replace("000003", "000004")))
    else:
        file = HARMS[harm](file)

    with pytest.raises(ercot_das.Damaged, match=re.escape(str(file.parent))):
        ercot_das.status(workspace)


def test_a_copy_of_a_run_under_another_name_does_not_get_into_the_index(tmp_path):
    workspace = stored_workspace.copy_to(tmp_path)
    copy = shutil.copytree(workspace / "published/first", workspace / "published/first (1)")
    with pytest.raises(ercot_das.UserError, match="holds the run first"):
        ercot_das.retire(workspace, run_id="first")
    shutil.rmtree(copy)

    index = Workspace.open(workspace).run_index
    assert (list(index.rows), index.is_stale) == (["first"], False)


def test_a_packed_load_is_mended_from_its_original(grown, workspace):
    remove(one(workspace, "inputs/prices/load_id=4/*"))

    ercot_das.load(grown.paths["prices"], workspace)

    assert (indexed(workspace), ercot_das.verify(workspace).ok) == (WHOLE, True)


def test_an_altered_file_is_not_packed(grown, workspace, monkeypatch, caplog):
    shutil.rmtree(workspace / ".index")
    file = alter(one(workspace, "inputs/prices/load_id=4/*"))
    monkeypatch.setattr("ercot_das.workspace.differences._LEAST_BYTES", 2**40)

    ercot_das.load(grown.other, workspace)

    assert (indexed(workspace), f"{file} is altered" in caplog.text) == (([range(33, 34)], ["first"]), True)


def test_an_index_that_outlives_a_restore_is_not_used(grown, workspace):
    for name in ("inputs", "published"):
        shutil.rmtree(workspace / name)
    shutil.copytree(stored_workspace.VERSION_1, workspace, dirs_exist_ok=True)

    assert ercot_das.status(workspace) == ercot_das.status(stored_workspace.VERSION_1)
    ercot_das.load(grown.other, workspace)
    assert (list(workspace.glob(".index/load_id=*")), ercot_das.verify(workspace).ok) == ([], True)


@pytest.mark.parametrize("moment", ["index/load_id=32", "index/runs-"])
def test_indexing_survives_a_kill_and_leaves_the_record_alone(grown, workspace, status, moment):
    shutil.rmtree(workspace / ".index")
    record = snapshot(workspace / "inputs") | snapshot(workspace / "published")
    mishap = [sys.executable, Path(__file__).with_name("mishap.py"), "kill", moment]

    assert (
        subprocess.run([*mishap, "load", grown.other, "--workspace", workspace]).returncode == -signal.SIGKILL
    )

    assert snapshot(workspace / "inputs") | snapshot(workspace / "published") == record
    assert (ercot_das.status(workspace), ercot_das.verify(workspace).ok) == (status, True)
    assert (ercot_das.load(grown.other, workspace).rows_loaded, indexed(workspace)) == (1, WHOLE)


def test_a_command_does_without_an_index_that_it_cannot_write(grown, workspace, caplog):
    shutil.rmtree(workspace / ".index")
    (workspace / ".index").touch()

    assert ercot_das.load(grown.other, workspace).rows_loaded == 1
    assert "the index could not be written" in caplog.text
