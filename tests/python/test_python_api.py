"""`import ercot_das`, as docs/python.md describes it."""

import inspect
import shutil
import threading
from datetime import date, datetime
from decimal import Decimal

import pytest

import ercot_das
from commands import checkout, python
from commands import ercot_das as command_line
from docs_snippets import snippets
from ercot_das.cli.application import COMMANDS
from ercot_das.project import PACKAGE_DIR, PROJECT_DIR
from ercot_das.settlement.record import code_sha256
from ercot_das.workspace.folder import Workspace
from scenario import Scenario
from stored_workspace import VERSION_1

DAY = "2024-07-10"
CALLER = """
import logging, os, sys
before = dict(os.environ), os.getcwd()
assert float(settle_day(*sys.argv[1:])["with_losses_mwh"]) == 96
assert (dict(os.environ), os.getcwd()) == before and logging.root.handlers == []
"""


@pytest.fixture
def files(tmp_path):
    """400 kWh in each of 96 intervals is 38.4 MWh, and 96 after losses of a half and a fifth."""
    market = Scenario()
    market.represented("L1")
    market.losses(DAY, DAY, tlf=0.2, dlf=0.5)
    market.metered(1, DAY, 400)
    return market.write(tmp_path / "files")


@pytest.mark.slow
def test_the_documented_task_settles_a_day_and_leaves_no_trace(files, tmp_path):
    task = snippets("python.md", "python")[0]

    done = python(
        f"{task}\n{CALLER}",
        *(files, tmp_path / "ws", DAY),
    )

    assert (done.returncode, done.stdout) == (0, "")
    assert [(run.from_day, run.scope) for run in ercot_das.runs(tmp_path / "ws")] == [
        (date(2024, 7, 10), "losses_only")
    ]


@pytest.mark.slow
def test_a_failed_audit_is_the_one_error_and_the_next_call_works(files, tmp_path):
    workspace, days = tmp_path / "ws", {"from_day": DAY, "to_day": date(2024, 7, 10), "run_id": "r"}
    ercot_das.load(files, workspace)

    with pytest.raises(ercot_das.UserError, match="generation"):
        ercot_das.settle(workspace, **days)
    run = ercot_das.settle(workspace, **days, settings={"scope": "losses_only"})

    assert (run.folder, run.totals.load_mwh, run.totals.aml_mwh) == (
        workspace / "published" / "r",
        Decimal("38.4"),
        None,
    )


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"from_day": None}, "needs both a first and a last day"),
        ({"from_day": "July"}, "is not a day"),
        ({"from_day": datetime(2024, 7, 10)}, "is not a day"),
        ({"from_day": "2024-07-11"}, "is after the last"),
        ({"run_type": "last"}, "is not one of initial"),
        ({"settings": {"scope": "all"}}, "scope cannot be"),
        ({"as_of": "noon"}, "is not a timestamp"),
    ],
)
def test_a_senseless_request_is_a_usage_error(tmp_path, options, words):
    with pytest.raises(ercot_das.UsageError, match=words):
        ercot_das.settle(tmp_path, **{"from_day": DAY, "to_day": DAY} | options)


def test_the_second_of_two_autumn_hours_is_told_from_the_first(files, tmp_path):
    """Half past one comes at 06:30 UTC in daylight time, and again at 07:30."""
    loaded = ercot_das.load(
        files, tmp_path / "ws", received_at=datetime(2024, 11, 3, 1, 30, fold=1), on_file=None
    )

    assert isinstance(loaded, ercot_das.Summary)
    assert {entry.default_received_at for entry in loaded.entries} == {datetime(2024, 11, 3, 7, 30)}


def test_every_public_name_is_there():
    assert [name for name in ercot_das.__all__ if not hasattr(ercot_das, name)] == []


def test_a_folder_that_cannot_be_made_is_the_same_error(files, tmp_path):
    (tmp_path / "file").touch()

    with pytest.raises(ercot_das.UserError):
        ercot_das.load(files, tmp_path / "file" / "ws")


def test_a_function_waits_for_the_workspaces_lock(files, tmp_path, caplog):
    caplog.set_level("INFO", "ercot_das")
    results = []
    loading = threading.Thread(target=lambda: results.append(ercot_das.load(files, tmp_path / "ws")))

    with Workspace.locked(tmp_path / "ws", create=True):
        loading.start()
        while loading.is_alive() and "Waiting for another" not in caplog.text:
            loading.join(0.05)
        assert results == []
    loading.join()

    assert results[0].ok


def test_a_process_that_is_forked_after_a_call_works_and_ends():
    program = """
import os, signal, sys, ercot_das
ercot_das.runs(sys.argv[1])
if not os.fork():
    signal.alarm(60)
    sys.exit(ercot_das.runs(sys.argv[1])[0].run_id != "first")
sys.exit(os.waitstatus_to_exitcode(os.wait()[1]))
"""

    assert python(program, VERSION_1).returncode == 0


@pytest.mark.parametrize("name", [command.__name__ for command in COMMANDS])
def test_each_command_is_a_public_typed_and_documented_function(name):
    function = getattr(ercot_das, name)
    signature = inspect.signature(function)
    annotations = [signature.return_annotation, *(each.annotation for each in signature.parameters.values())]

    assert name in ercot_das.__all__ and function.__doc__ and signature.empty not in annotations
    assert f"| `{name}(" in (PROJECT_DIR / "docs" / "python.md").read_text()


def test_the_command_line_starts_without_dbt_and_tells_its_version():
    done = python("import sys, ercot_das.cli.application; print('dbt' in sys.modules)")

    assert done.stdout == "False\n"
    as_module = python("import runpy; runpy.run_module('ercot_das', run_name='__main__')", "--version")
    assert command_line("--version").stdout == as_module.stdout == f"ercot-das {ercot_das.__version__}\n"


def test_the_code_hash_covers_python_sql_and_yaml_but_not_a_runs_seed(tmp_path):
    package = shutil.copytree(PACKAGE_DIR, tmp_path / "package")
    hashes = [code_sha256(package, checkout(tmp_path))]

    for name in (
        "package/settlement/proxy_days.py",
        "macros/losses.sql",
        "dbt_project.yml",
        "selectors.yml",
        "models/sources/usage.yml",
        "seeds/proxy_days.csv",
    ):
        with (tmp_path / name).open("a") as file:
            file.write("\n")
        hashes.append(code_sha256(package, tmp_path))

    assert (hashes[0], len(set(hashes)), hashes[-1]) == (code_sha256(PACKAGE_DIR, PROJECT_DIR), 6, hashes[-2])
