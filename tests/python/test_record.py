"""Whatever happens to a workspace's files, a command gives the right figures or names the file. All is invented.

CI tries a seeded choice of the commands on each harm. With EVERY_COMMAND=1 it is all of them.
"""

import hashlib
import json
import os
import random
import shlex
import shutil
import subprocess
import sys
from datetime import date
from decimal import Decimal
from pathlib import Path
from types import SimpleNamespace

import duckdb
import pytest
from python_calamine import CalamineWorkbook

import ercot_das
import stored_workspace
from commands import in_process
from ercot_das.reporting.outdated import OUTDATED, are_outdated
from ercot_das.workspace.folder import Workspace
from harm import HARMS, alter, remove, snapshot, unseal
from scenario import Marts, Scenario, esi

pytestmark = pytest.mark.slow

DAY = "2024-07-10"
DAYS = {"from_day": DAY, "to_day": DAY}
MART = "published/july/fct_load_segment_intervals/*"
KINDS = {
    "marker": "workspace.json",
    "first seal": "inputs/seals/000001-*",
    "last seal": "inputs/seals/*-run-july-*",
    "ledger": "inputs/files/load_id=1/*",
    "last of the ledger": "inputs/files/load_id=3/*",
    "withdrawals": "inputs/withdrawals/*/*",
    "input": "inputs/prices/load_id=1/*",
    "input by day": "inputs/interval_usage/load_id=1/*/*",
    "refused rows": "inputs/refused_rows/*/*",
    "run's record": "published/july/dim_runs/*",
    "run's files": "published/july/dim_run_files/*",
    "mart": MART,
    "report": "reports/rpt_load_costs/*",
    "reports' listing": "reports/basis.json",
    "page": "reports/index.html",
    "kept rows": ".kept/int_file_records/load-000001*",
    "kept listing": ".kept/basis.json",
}


def prices(usd):
    rows = Scenario()
    rows.add_wide("prices", DAY, usd, settlement_point="LZ_HOUSTON")
    return rows


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    """One home with 0.4 MWh an interval, 1 after losses and 1.25 with UFE, at $20. A slip of $200 is withdrawn."""
    folder, market = tmp_path_factory.mktemp("whole"), prices(20)
    market.represented("L1")
    market.losses(DAY, DAY, tlf=0.2, dlf=0.5)
    market.metered(1, DAY, 400)
    market.usage(2, DAY, "no number")
    market.generation(DAY, 1.25)
    workspace, files = folder / "workspace", market.write(folder / "files")
    ercot_das.load(files, workspace, received_at="2024-07-11")
    ercot_das.load(slip := prices(200).write(folder / "slip"), workspace, received_at="2024-07-12")
    ercot_das.withdraw(slip, workspace)
    settled = in_process("settle", "--workspace", workspace, "--from", DAY, "--to", DAY, "--run-id", "july")
    page = ercot_das.report(workspace).page.read_text(encoding="utf-8")
    other = prices(30).write(folder / "other")
    return SimpleNamespace(workspace=workspace, files=files, other=other, printed=settled.stdout, page=page)


@pytest.fixture
def workspace(whole, tmp_path):
    return shutil.copytree(whole.workspace, tmp_path / "workspace", symlinks=True)


def one(workspace, pattern):
    return min(workspace.glob(pattern))


def sheet(workspace, name):
    file = ercot_das.export(workspace, out=workspace.with_name("book.xlsx")).file
    return CalamineWorkbook.from_path(file).get_sheet_by_name(name).to_python()


def energy_cost(workspace):
    return next(row[2] for row in sheet(workspace, "Summary") if row[0] == "Energy")


def written(command, **options):
    def lines(workspace, whole):
        command(workspace, out=(out := workspace.with_name(command.__name__)), **options)
        return {file.name: sorted(file.read_text().splitlines()) for file in out.rglob("*.csv")}

    return lines


def reported_cost(workspace, whole):
    return Marts(ercot_das.report(workspace).folder).rows("select sum(energy_usd) from rpt_load_costs")


def refusals(workspace, whole):
    return ercot_das.export(workspace, out=workspace.with_name("refused.csv"), refused=True).file.read_text()


def compared(workspace, whole):
    return ercot_das.compare(
        workspace, stored_workspace.VERSION_1, **DAYS, out=workspace.with_name("c")
    ).findings


def proxy_days(workspace, whole):
    return [
        file.read_text()
        for file in sorted(ercot_das.proxy_days(workspace, **DAYS, seeds=workspace.parent).glob("proxy*.csv"))
    ]


# Each takes the workspace and the fixture `whole`, and gives its figures.
QUICK = {
    "runs": lambda at, _: ercot_das.runs(at),
    "status": lambda at, _: ercot_das.status(at),
    "explain": lambda at, _: ercot_das.explain(at, day=DAY, interval=1, esi_id=esi(1)).sections,
    "export": lambda at, _: energy_cost(at),
    "export --refused": refusals,
    "load --dry-run": lambda at, whole: ercot_das.load(whole.other, at, dry_run=True).rows_loaded,
    "load": lambda at, whole: [entry.file_id for entry in ercot_das.load(whole.other, at).entries],
    "withdraw": lambda at, whole: len(ercot_das.withdraw(whole.files / "lse_qse.csv", at).runs),
    "retire": lambda at, _: ercot_das.retire(at, run_id="july").successors,
}
WITH_DBT = {
    "settle": lambda at, _: ercot_das.settle(at, **DAYS, run_id="again").totals,
    "settle-due": lambda at, _: ercot_das.settle_due(at, today="2024-10-01", dry_run=True).run_ids,
    "report": reported_cost,
    "post": written(ercot_das.post, lse="L1"),
    "extract": written(ercot_das.extract, lse="L1", from_day="2024-07-11", to_day="2024-07-11"),
    "loss-factors": written(ercot_das.loss_factors, **DAYS),
    "compare": compared,
    "proxy-days": proxy_days,
}
COMMANDS = QUICK | WITH_DBT


@pytest.fixture(scope="module")
def right(whole, tmp_path_factory):
    """What a command gives where nothing is damaged."""
    known = {
        "export": 96 * 1.25 * 20,
        "report": [(96 * 1.25 * 20,)],
        "retire": {date.fromisoformat(DAY): None},
    }

    def figures(name):
        if name not in known:
            copy = shutil.copytree(
                whole.workspace, tmp_path_factory.mktemp("right") / "workspace", symlinks=True
            )
            known[name] = COMMANDS[name](copy, whole)
        return known[name]

    return figures


@pytest.mark.parametrize("harm", HARMS)
@pytest.mark.parametrize("kind", KINDS)
def test_a_command_gives_the_right_figures_or_names_the_file(whole, right, workspace, tmp_path, kind, harm):
    name = HARMS[harm](one(workspace, KINDS[kind])).name
    before = snapshot(workspace)

    found = ercot_das.verify(workspace)

    is_harmless = (kind, harm) == ("marker", "add") or kind == "kept listing"
    is_harmless |= kind == "kept rows" and harm in ("remove", "add")
    assert (found.ok, any(name in str(damage) for damage in found.damage)) == (is_harmless, not is_harmless)
    assert snapshot(workspace) == before
    chosen = (
        COMMANDS if os.environ.get("EVERY_COMMAND") else random.Random(kind + harm).sample(list(QUICK), 2)
    )
    for command in chosen:
        copy = shutil.copytree(workspace, tmp_path / command / "workspace", symlinks=True)
        stored = snapshot(copy / "inputs") | snapshot(copy / "published")
        try:
            figures = COMMANDS[command](copy, whole)
        except ercot_das.UserError as error:
            assert name in str(error), command
            assert snapshot(copy / "inputs") | snapshot(copy / "published") == stored, command
        else:
            assert figures == right(command), command


@pytest.mark.parametrize("command", sorted(COMMANDS.keys() - {"runs", "retire"}))
@pytest.mark.parametrize("is_sealed", [True, False])
def test_every_command_that_reads_inputs_stops_for_a_lost_one(whole, workspace, command, is_sealed):
    lost = remove(one(workspace if is_sealed else unseal(workspace), KINDS["input by day"]))

    with pytest.raises(ercot_das.Damaged, match=r"load the original again: \S+interval_usage.csv") as stopped:
        COMMANDS[command](workspace, whole)

    assert [lost.is_relative_to(damage.path) for damage in stopped.value.damage] == [True]


@pytest.mark.parametrize("is_sealed", [True, False])
@pytest.mark.parametrize("away", ["inputs/files", "inputs/files/load_id=2", "inputs/files/load_id=3"])
def test_with_the_ledger_away_nothing_is_deleted(whole, workspace, tmp_path, away, is_sealed):
    ((workspace if is_sealed else unseal(workspace)) / away).rename(tmp_path / "away")
    before = snapshot(workspace / "inputs")

    for command in QUICK.values():
        with pytest.raises(ercot_das.Damaged, match=rf"{away}\S* is missing"):
            command(workspace, whole)

    assert snapshot(workspace / "inputs") == before
    (tmp_path / "away").rename(workspace / away)
    assert ercot_das.verify(workspace).ok


@pytest.fixture
def too_large_to_hash(monkeypatch):
    monkeypatch.setattr("ercot_das.workspace.differences._LEAST_BYTES", 2**40)


def test_an_alteration_that_a_quick_check_passes_is_named_when_a_query_fails_on_it(
    workspace, too_large_to_hash
):
    file = alter(one(workspace, KINDS["input"]), at=-1)

    assert ercot_das.runs(workspace)
    with pytest.raises(ercot_das.Damaged, match=f"{file.name} is altered"):
        ercot_das.status(workspace)


def test_a_report_hashes_all_of_a_run_that_it_takes_in(workspace, too_large_to_hash):
    file = alter(one(workspace, MART))

    with pytest.raises(ercot_das.Damaged, match=f"{file.name} is altered"):
        ercot_das.report(workspace, rebuild=True)


@pytest.mark.parametrize(
    "command", ["runs", "status", "explain", "export", "export --refused", "load --dry-run"]
)
def test_a_command_that_only_reads_changes_nothing_and_needs_no_lock_file(whole, right, workspace, command):
    (workspace / ".lock").unlink()
    (workspace / ".scratch" / "0123456789ab").mkdir()
    before = snapshot(workspace)

    assert COMMANDS[command](workspace, whole) == right(command)
    assert snapshot(workspace) == before


def test_a_read_only_workspace_without_reports_is_exported(workspace, monkeypatch):
    (workspace / "reports").unlink()
    # The tests may run as root, whom no permission stops.
    monkeypatch.setattr(os, "access", lambda path, mode: mode != os.W_OK)
    before = snapshot(workspace)

    assert (energy_cost(workspace), snapshot(workspace)) == (2400, before)


def test_the_seal_is_shown_and_can_be_checked_without_our_code(whole, workspace):
    file = one(workspace, KINDS["last seal"])
    seal, content = hashlib.sha256(file.read_bytes()).hexdigest(), json.loads(file.read_bytes())
    mart = one(workspace, "published/july/fct_lse_intervals/*")

    assert f"Seal: {seal}" in whole.printed
    assert (seal in whole.page, sheet(workspace, "Runs")[1][-1], ercot_das.runs(workspace)[0].seal) == (
        True,
        seal,
        seal,
    )
    assert content["folders"]["published/july/fct_lse_intervals"] == {
        mart.name: {
            "size_bytes": mart.stat().st_size,
            "rows": 96,
            "sha256": hashlib.sha256(mart.read_bytes()).hexdigest(),
        }
    }
    assert content["previous"] == one(workspace, "inputs/seals/000003-*").name
    assert json.loads(content["run"]["settings"])["scope"] == "market"
    assert content["run"]["code_version"] == ercot_das.__version__


def test_a_seal_survives_a_copy_that_changes_times_and_follows_links(whole, tmp_path):
    copy = shutil.copytree(whole.workspace, tmp_path / "copy", copy_function=shutil.copyfile)
    [run] = ercot_das.runs(whole.workspace)

    assert (ercot_das.verify(copy).ok, ercot_das.verify(copy, seal=run.seal.upper()).ok) == (True, True)
    assert OUTDATED not in str(ercot_das.export(copy, out=tmp_path / "book.xlsx").warnings)


def test_a_run_is_held_only_to_the_files_behind_it(whole, workspace):
    ercot_das.load(whole.other, workspace)
    alter(one(workspace, "inputs/prices/load_id=4/*"))
    assert (ercot_das.verify(workspace, run_id="july").ok, ercot_das.verify(workspace).ok) == (True, False)

    used = alter(one(workspace, KINDS["input by day"]))
    assert [damage.path for damage in ercot_das.verify(workspace, run_id="july").damage] == [used]


def test_a_whole_run_or_a_stray_file_that_is_added_is_found(workspace):
    shutil.copytree(stored_workspace.VERSION_1 / "published/first", workspace / "published/first")
    (workspace / "inputs/note.txt").touch()
    (workspace / "inputs/.DS_Store").touch()

    found = {damage.path.relative_to(workspace).parts[:2] for damage in ercot_das.verify(workspace).damage}

    assert found == {("published", "first"), ("inputs", "note.txt")}


@pytest.mark.parametrize("harm", [remove, alter])
def test_a_lost_seal_hides_no_other_damage_and_none_is_sealed_in(workspace, harm):
    lost = [remove(one(workspace, KINDS["first seal"])), harm(one(workspace, MART))]

    assert [damage.path for damage in ercot_das.verify(workspace).damage] == lost
    with pytest.raises(ercot_das.Damaged, match=lost[1].name):
        ercot_das.seal(workspace, afresh=True)


def test_a_run_tells_of_loads_that_have_gone_with_their_seals(workspace):
    shutil.rmtree(workspace / "inputs")

    with pytest.raises(ercot_das.Damaged, match="files/load_id=1 is missing: a run used"):
        ercot_das.seal(workspace, afresh=True)


def test_a_runs_seal_does_not_narrow_the_check_of_a_workspace(whole, workspace):
    [run] = ercot_das.runs(workspace)
    ercot_das.load(whole.other, workspace)
    file = remove(one(workspace, "inputs/prices/load_id=4/*"))

    assert [damage.path for damage in ercot_das.verify(workspace, seal=run.seal).damage] == [file]


@pytest.mark.parametrize("copied", [MART, "inputs/prices/load_id=1"])
def test_a_sync_tools_copy_is_not_sealed_in(workspace, copied):
    original = one(unseal(workspace), copied)
    copy = original.with_stem(f"{original.stem} (1)")
    (shutil.copytree if original.is_dir() else shutil.copy)(original, copy)

    with pytest.raises(ercot_das.Damaged, match=r" \(1\)\S* was added"):
        ercot_das.seal(workspace)


def test_a_run_whose_rows_were_given_up_says_why_it_cannot_be_reperformed(whole, workspace):
    remove(one(workspace, KINDS["input by day"]))
    ercot_das.withdraw(whole.files / "interval_usage.csv", workspace)

    [run] = ercot_das.verify(workspace, reperform=True).reperformed

    assert "interval_usage.csv" in run.error and "stored rows are lost" in run.error


def forge(workspace):
    """One interval gets 1 MWh more, and the forger seals everything anew."""
    file = one(workspace, "published/july/fct_lse_intervals/*")
    more = "if(interval_number = 7, aml_mwh + 1, aml_mwh)::decimal(18, 9) as aml_mwh"
    rows = duckdb.sql(f"select * replace ({more}) from '{file}' where interval_number != 96").to_arrow_table()
    duckdb.from_arrow(rows).to_parquet(str(file))
    ercot_das.seal(unseal(workspace))


def test_a_forgery_that_is_sealed_anew_shows_against_the_kept_seal_and_when_reperformed(workspace):
    [run] = ercot_das.runs(workspace)
    forge(workspace)
    before = snapshot(workspace)
    assert (ercot_das.verify(workspace).ok, ercot_das.verify(workspace, run_id="july", seal=run.seal).ok) == (
        True,
        False,
    )

    done = in_process("verify", "--workspace", workspace, "--reperform")

    assert (done.returncode, snapshot(workspace)) == (1, before)
    assert "differs in 1 of" in done.stdout
    assert "fct_lse_intervals, 2 rows" in done.stdout
    assert (
        "interval_number=7, lse=L1: aml_mwh is published as 2.250000000, and re-performed as 1.25000"
        in done.stdout
    )
    assert "interval_number=96, lse=L1: published no row, and re-performed" in done.stdout


def test_a_workbook_that_fills_the_disk_is_named_and_leaves_nothing(workspace, tmp_path):
    mishap = [sys.executable, Path(__file__).with_name("mishap.py"), "limit", "4000"]
    export = ["export", "--workspace", workspace, "--out", tmp_path / "out" / "book.xlsx"]

    done = subprocess.run([*mishap, *export], capture_output=True, text=True)

    assert (done.returncode, "book.xlsx could not be written" in done.stderr) == (1, True)
    assert ("Traceback" in done.stderr, list(tmp_path.glob("out/*"))) == (False, [])


def test_json_says_what_is_wrong_with_exit_status_1(workspace):
    file = remove(one(workspace, MART))

    done = in_process("verify", "--workspace", workspace, "--json")

    found = json.loads(done.stdout)
    assert (done.returncode, found["ok"]) == (1, False)
    assert [(damage["path"], damage["kind"]) for damage in found["damage"]] == [(str(file), "missing")]


def test_the_command_that_a_damaged_run_offers_settles_it_again(workspace, tmp_path):
    remove(one(workspace, MART))
    [damage], [old] = ercot_das.verify(workspace).damage, ercot_das.runs(workspace)
    (workspace / "published/july").rename(tmp_path / "july")
    with pytest.raises(ercot_das.UserError, match="published/july is missing"):
        energy_cost(workspace)

    assert in_process(*shlex.split(damage.remedy.split("`")[1])[1:]).returncode == 0

    [new], found = ercot_das.runs(workspace), ercot_das.verify(workspace)
    assert (new.as_of_utc, found.ok, "A run july was removed" in found.notes[0]) == (
        old.as_of_utc,
        True,
        True,
    )
    assert "has been removed" in ercot_das.verify(workspace, seal=old.seal).seal_fault
    assert OUTDATED in ercot_das.export(workspace, out=tmp_path / "book.xlsx").warnings[0]


def test_a_removed_run_is_missing_until_that_is_put_on_record_and_may_come_back(workspace, tmp_path, caplog):
    [run] = ercot_das.runs(workspace)
    with pytest.raises(ercot_das.UserError, match="july is not one"):
        ercot_das.seal(workspace, removed="july")
    (workspace / "published/july").rename(workspace / "published/renamed")
    assert "rename it back" in ercot_das.verify(workspace).damage[0].remedy
    (workspace / "published/renamed").rename(tmp_path / "july")
    assert (ercot_das.runs(workspace), "the run july has gone" in caplog.text) == ([], True)
    assert not ercot_das.verify(workspace).ok

    ercot_das.seal(workspace, removed="july")

    assert (ercot_das.verify(workspace).ok, ercot_das.verify(workspace, seal=run.seal).ok) == (True, False)
    (tmp_path / "july").rename(workspace / "published/july")
    assert ercot_das.verify(workspace, seal=run.seal).ok


def test_a_run_under_the_id_of_a_retired_and_removed_one_counts(workspace):
    ercot_das.retire(workspace, run_id="july")
    shutil.rmtree(workspace / "published/july")

    assert ercot_das.settle(workspace, **DAYS, run_id="july").totals.aml_mwh == Decimal(120)

    assert [(run.run_number, run.counts) for run in ercot_das.runs(workspace)] == [(2, True)]


@pytest.mark.parametrize("has_listing", [True, False])
def test_reports_are_known_to_be_outdated_without_times_or_the_cache(whole, workspace, tmp_path, has_listing):
    shutil.rmtree((workspace if has_listing else unseal(workspace)) / ".kept")
    assert not are_outdated(Workspace.open(workspace), date.min, date.max)
    ercot_das.load(whole.other, workspace)
    copy = shutil.copytree(workspace, tmp_path / "copy", copy_function=shutil.copyfile)

    assert are_outdated(Workspace.open(copy), date.min, date.max)
    if has_listing:
        assert OUTDATED in ercot_das.export(copy, out=tmp_path / "book.xlsx").warnings[0]
    else:
        # An earlier release's reports are passed over, so the workbook has the new price.
        assert energy_cost(copy) == 96 * 1.25 * 30


def test_an_earlier_workspace_passes_says_what_was_not_checked_and_can_be_sealed_from_now_on(whole, tmp_path):
    workspace = stored_workspace.copy_to(tmp_path)
    ercot_das.load(whole.other, workspace)
    found = ercot_das.verify(workspace)
    assert (found.ok, "the load 1 and the run first with no seal" in found.unchecked[0]) == (True, True)

    sealed = ercot_das.seal(workspace)

    found = ercot_das.verify(workspace, run_id="first", seal=sealed.runs["first"])
    assert (sealed.load_ids, found.ok, found.unchecked) == ([1], True, [])
    assert "proves nothing of the time before" in found.notes[0]
    file = alter(one(workspace, "published/first/fct_lse_intervals/*"))
    assert [damage.path for damage in ercot_das.verify(workspace).damage] == [file]


@pytest.mark.parametrize("afresh", [False, True])
def test_what_is_plainly_damaged_is_not_sealed(workspace, afresh):
    remove(one(workspace if afresh else unseal(workspace), KINDS["input"]))
    before = snapshot(workspace / "inputs")

    with pytest.raises(ercot_das.Damaged, match=r"prices/load_id=1\S* is missing"):
        ercot_das.seal(workspace, afresh=afresh)

    assert snapshot(workspace / "inputs") == before
