"""What a workspace guarantees, shown with real processes on a copy of the stored workspace of format 1."""

import hashlib
import json
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

import stored_workspace
from commands import ENVIRONMENT, ERCOT_DAS, in_process
from ercot_das import loading, verify
from ercot_das.cli.application import app
from ercot_das.errors import UserError
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.listing import Listing
from ercot_das.workspace.runs import published_runs
from harm import unseal
from scenario import Marts, Scenario, report
from stored_workspace import AS_OF, DAY

pytestmark = pytest.mark.slow

SETTLE = ("settle", "--from", DAY, "--to", DAY, "--as-of", AS_OF, "--run-id", "second")


@pytest.fixture
def workspace(tmp_path):
    return stored_workspace.copy_to(tmp_path)


def start(workspace, *arguments, mishap=(), env=None):
    program = [sys.executable, Path(__file__).with_name("mishap.py"), *mishap] if mishap else [ERCOT_DAS]
    return subprocess.Popen(
        [str(word) for word in (*program, *arguments, "--workspace", workspace)],
        env=ENVIRONMENT | (env or {}),
        text=True,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )


def finish(process):
    printed, _ = process.communicate("\n", timeout=600)
    return process.returncode, printed


def read_until(process, words):
    printed = ""
    while words not in printed:
        line = process.stdout.readline()
        assert line, printed
        printed += line


def contents(folder):
    """Less the index, which a command brings up to date before it starts on its own work."""
    files = (path for path in folder.rglob("*.parquet") if ".index" not in path.parts)
    return {path.relative_to(folder): path.read_bytes() for path in files}


def later_data(folder, **more):
    market = Scenario()
    market.usage(1, DAY, 999, **more)
    market.represented("L2")
    return market.write(folder / "later")


@pytest.mark.parametrize(
    "moment", ["unfinished$", "inputs/interval_usage/", "inputs/lse_qse/", "inputs/files/"]
)
def test_a_killed_load_counts_for_nothing_and_can_be_repeated(workspace, tmp_path, moment):
    files, before = later_data(tmp_path), contents(workspace)

    assert finish(start(workspace, "load", files, mishap=("kill", moment)))[0] == -signal.SIGKILL

    assert Workspace.open(workspace).last_load_id() == 1
    assert (verify(workspace).ok, loading.load([files], workspace, dry_run=True).rows_loaded) == (True, 2)
    assert loading.load([files], workspace).rows_loaded == 2
    assert len(contents(workspace).keys() - before.keys()) == 3
    assert before.items() <= contents(workspace).items()


@pytest.mark.parametrize("moment", [r"workspace/workspace\.json", r"seals/.*\.json"])
def test_a_load_that_is_killed_after_its_last_move_is_whole_and_sealed(workspace, tmp_path, moment):
    files = later_data(tmp_path)

    assert finish(start(workspace, "load", files, mishap=("kill", moment)))[0] == -signal.SIGKILL

    assert (verify(workspace).ok, verify(workspace).files_checked) == (True, 3)
    assert all(entry.repeat_of for entry in loading.load([files], workspace).entries)
    assert [seal.suffix for seal in workspace.glob("inputs/seals/*")] == [".json"]


def test_what_a_killed_export_leaves_goes_with_the_next_and_a_users_folder_stays(workspace, tmp_path):
    export = ("export", "--refused", "--out", tmp_path / "out" / "refused.csv")
    (tmp_path / "out" / ".draft-0123456789ab").mkdir(parents=True)
    assert finish(start(workspace, *export, mishap=("kill", "out/refused.csv")))[0] == -signal.SIGKILL
    assert len(list(tmp_path.glob("out/.draft-*"))) == 2

    assert in_process(*export, "--workspace", workspace).returncode == 0

    assert sorted(path.name for path in tmp_path.glob("out/*")) == [".draft-0123456789ab", "refused.csv"]


def test_an_address_is_not_taken_for_a_folder(tmp_path):
    done = in_process("load", later_data(tmp_path), "--workspace", "s3://bucket/w", cwd=tmp_path)

    assert (done.returncode, "s3://bucket/w is an address" in done.stdout) == (2, True)
    assert [path.name for path in tmp_path.iterdir()] == ["later"]


def assert_a_full_disk_is_named_and_changes_nothing(workspace, command, limit):
    before = contents(workspace)

    status, printed = finish(start(workspace, *command, mishap=("limit", limit)))

    assert (status, "File too large" in printed, "Traceback" in printed) == (1, True, False), printed
    assert contents(workspace) == before


def test_a_load_that_fills_the_disk_can_be_repeated(workspace, tmp_path):
    files = later_data(tmp_path)

    assert_a_full_disk_is_named_and_changes_nothing(workspace, ["load", files], limit=4000)

    assert loading.load([files], workspace).rows_loaded == 2


def test_a_settle_that_fills_the_disk_with_its_largest_mart_publishes_none(demo, tmp_path):
    workspace = shutil.copytree(
        demo, tmp_path / "demo", ignore=shutil.ignore_patterns("invented", "*reports")
    )
    largest = sum(map(len, contents(demo / "published" / "final" / "fct_load_segment_intervals").values()))
    settle = ["settle", "--from", "2024-10-31", "--to", "2024-11-06", "--threads", 1]

    assert_a_full_disk_is_named_and_changes_nothing(workspace, settle, limit=largest * 3 // 4)


@pytest.fixture(scope="module")
def eventful(tmp_path_factory):
    """A correction arrives and a settle is killed. Then it is run again elsewhere, while a load has to wait."""
    folder = tmp_path_factory.mktemp("eventful")
    workspace = stored_workspace.copy_to(folder)
    assert loading.load([later_data(folder, received_at="2024-07-15 06:00:01")], workspace).ok
    seen = {"workspace": workspace}

    seen["killed"] = finish(start(workspace, *SETTLE, mishap=("kill", "published/second")))[0]
    seen["runs after the kill"] = [run.name for run in (workspace / "published").iterdir()]

    elsewhere = {"TZ": "Pacific/Kiritimati", "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    dbt_flags = {"DBT_FULL_REFRESH": "true", "DBT_EMPTY": "true", "DBT_RESOURCE_TYPES": "model"}
    settling = start(workspace, *SETTLE, mishap=("pause", "published/second"), env=elsewhere | dbt_flags)
    read_until(settling, "paused")
    loader = start(workspace, "load", later_data(folder / "again"))
    read_until(loader, "Waiting for another ercot-das command")
    seen["listed meanwhile"] = CliRunner().invoke(app, ["runs", "--workspace", str(workspace)]).output
    seen["loads meanwhile"] = Workspace.open(workspace).last_load_id()
    for process in (settling, loader):
        status, printed = finish(process)
        assert status == 0, printed
    return seen


def test_a_killed_settle_publishes_nothing_and_leaves_its_id_free(eventful):
    assert (eventful["killed"], eventful["runs after the kill"]) == (-signal.SIGKILL, ["first"])
    assert (eventful["workspace"] / "published" / "second").is_dir()
    assert not list(eventful["workspace"].glob(".scratch/*"))


def test_a_second_command_waits_its_turn_and_a_listing_does_not(eventful):
    assert (eventful["loads meanwhile"], Workspace.open(eventful["workspace"]).last_load_id()) == (2, 3)
    assert (
        eventful["listed meanwhile"].split()[-8:] == f"first initial {DAY} {DAY} {AS_OF} CDT market".split()
    )


def test_the_same_as_of_time_gives_the_same_figures_later_and_elsewhere(eventful):
    first, second = (Marts(eventful["workspace"] / "published" / run) for run in ("first", "second"))
    query = (
        "select interval_start_utc, load_mwh, nlal_mwh, aml_mwh from fct_load_segment_intervals order by 1"
    )

    assert second.rows(query) == first.rows(query)
    assert second.rows(query)[0] == (f"{DAY} 05:00:00", 0.4, 1, 1.25)


def test_a_run_of_the_first_release_is_reperformed_to_its_figures(eventful):
    found = verify(eventful["workspace"], run_id="first", reperform=True)

    [run] = found.reperformed
    assert (found.ok, run.differing_rows["fct_load_segment_intervals"]) == (True, 0)
    assert "another release, ercot-das 0.1.0" in run.notes[0]


def test_nothing_changes_a_published_run(eventful):
    assert contents(eventful["workspace"] / "published" / "first") == contents(
        stored_workspace.VERSION_1 / "published" / "first"
    )


def test_a_run_records_its_request_and_its_audits(eventful):
    second = Marts(eventful["workspace"] / "published" / "second")

    [(*request, settings, code_sha256, passed)] = second.rows(
        "select run_number, run_type, from_day, to_day, as_of_utc, settings, code_sha256, audits_passed from dim_runs"
    )

    assert request == [2, "initial", DAY, DAY, "2024-07-15 11:00:00"]
    assert json.loads(settings).items() >= {"scope": "market", "negative_load": "zero"}.items()
    assert len(code_sha256) == 64
    audits = dict(second.rows("select audit, status from dim_run_audits"))
    assert (audits["energy_balances"], len(audits)) == ("pass", passed)


def test_a_run_records_the_files_received_by_its_as_of_time(eventful):
    workspace = eventful["workspace"]
    hashes = Marts(workspace / "published" / "second").rows(
        "select sha256 from dim_run_files where table_name in ('lse_qse', 'interval_usage') order by table_name desc"
    )

    # The later file of each of these tables is left out.
    assert len(hashes) == 2
    assert hashes[0] == (hashlib.sha256(b"lse,start_date,qse\r\nL1,2020-01-01,Q1\r\n").hexdigest(),)


def test_reports_take_in_older_runs_that_lack_a_mart_or_a_column(eventful, tmp_path):
    workspace = unseal(shutil.copytree(eventful["workspace"], tmp_path / "workspace"))
    for run in ("first", "second"):
        shutil.rmtree(workspace / "published" / run / "fct_esi_id_days")
        marts = Marts(workspace / "published" / run)
        for mart, column in {"fct_lse_intervals": "ufe_mwh", "dim_runs": "engine"}.items():
            older = marts.db.sql(f"select * exclude ({column}) from {mart}").to_arrow_table()
            for file in (marts.folder / mart).iterdir():
                file.unlink()
            marts.db.from_arrow(older).to_parquet(str(marts.folder / mart / "older.parquet"))
    shutil.rmtree(workspace / "published" / "first" / "fct_ufe_intervals")

    reports = report(workspace)

    assert reports.rows("select distinct run_id, ufe_mwh, aml_mwh from fct_latest_lse_intervals") == [
        ("second", None, 1.25)
    ]
    assert reports.rows("select previous_run_id, previous_aml_mwh, aml_change_mwh from rpt_run_changes") == [
        ("first", 120, 0)
    ]
    assert reports.rows("select esi_id from fct_latest_esi_id_days") == []


@pytest.mark.parametrize("has_links", [True, False])
def test_reports_are_replaced_whole_and_a_reader_keeps_the_edition_that_it_began(
    workspace, monkeypatch, has_links
):
    def refuse(*arguments, **options):
        raise OSError("This disk has no links")

    def publish(edition):
        with opened.scratch() as scratch:
            (scratch / "reports").mkdir()
            (scratch / "reports" / edition).touch()
            Listing.write(scratch / "reports", {})
            opened.replace_reports(scratch / "reports")
        assert {file.name for file in opened.reports.iterdir()} == {edition, "basis.json"}
        return opened.reports.resolve() / edition

    if not has_links:
        monkeypatch.setattr(Path, "symlink_to", refuse)
    with Workspace.locked(workspace) as opened:
        (opened.reports / "from a copy that followed the link").mkdir(parents=True)
        editions = [publish(edition) for edition in "abc"]

    assert [edition.exists() for edition in editions] == [False, has_links, True]


def test_a_later_format_is_refused(workspace):
    (workspace / "workspace.json").write_text('{"format_version": 2}')

    done = in_process("runs", "--workspace", workspace)

    assert (done.returncode, "has workspace format 2" in done.stdout) == (1, True)


def test_a_renamed_or_damaged_run_is_named(workspace):
    renamed = (workspace / "published" / "first").rename(workspace / "published" / "other")
    with pytest.raises(UserError, match="holds the run first"):
        published_runs(Workspace.open(workspace))

    next(renamed.glob("dim_runs/*")).write_bytes(b"")
    with pytest.raises(UserError, match="other is not a whole run"):
        published_runs(Workspace.open(workspace))


def test_a_scratch_folder_is_as_open_as_the_workspace_so_that_executors_can_enter_it(workspace):
    with Workspace.locked(workspace) as opened, opened.scratch() as scratch:
        assert scratch.stat().st_mode == opened.root.stat().st_mode
