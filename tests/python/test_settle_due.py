"""`ercot-das settle-due`, on a copy of the stored workspace, whose initial run of 10 July is published."""

import json
from unittest.mock import Mock

import pytest
from typer.testing import CliRunner

import stored_workspace
from ercot_das import loading
from ercot_das.cli.application import app
from ercot_das.engine import dbt
from scenario import Marts, Scenario
from stored_workspace import DAY


def invoke(command, workspace, *arguments):
    return CliRunner().invoke(
        app, [command, "--workspace", str(workspace), *arguments], env={"COLUMNS": "300"}
    )


@pytest.mark.slow
def test_each_run_is_settled_once_at_its_own_cut_off_and_one_that_stops_stays_due(tmp_path, monkeypatch):
    workspace = stored_workspace.copy_to(tmp_path)
    later = Scenario()
    # D+55 is Tuesday 3 September, which is made a holiday.
    later.add("holidays", holiday_date="2024-09-03", received_at="2024-01-01")
    later.usage(1, DAY, 200, received_at="2024-09-04 00:00:00")
    later.usage(1, DAY, 999, received_at="2024-09-04 00:00:01")
    # The initial run of the 11th is due first, and lacks its loss factors.
    later.premise(1, "2024-07-11", received_at="2024-07-12")
    later.usage(1, "2024-07-11", 1, received_at="2024-07-12")
    assert loading.load([later.write(tmp_path / "later")], workspace).ok
    days = ("--to", "2024-07-11", "--today", "2024-09-04")

    starts = Mock(wraps=dbt.parsed_copy)
    monkeypatch.setattr(dbt, "parsed_copy", starts)

    done = invoke("settle-due", workspace, *days)

    assert starts.call_count == 1
    initial, final = "initial_2024-07-11_market_due_2024-07-16", "final_2024-07-11_market_due_2024-09-04"
    assert str(done.exception) == f"These runs stopped, and are still due: {initial}, {final}"
    [_, run] = json.loads(invoke("runs", workspace, "--json").output)
    assert (run["run_id"], run["as_of_utc"]) == (f"final_{DAY}_market_due_2024-09-04", "2024-09-04 05:00:00")
    marts = Marts(workspace / "published" / run["run_id"])
    assert marts.rows("select distinct load_mwh from fct_load_segment_intervals") == [(0.2,)]

    # Nothing had been received when the initial run of the 5th was due. The 6th's is due on the 11th, at midnight.
    again = invoke("settle-due", workspace, *days, "--from", "2024-07-05", "--dry-run").output
    assert "received by their cut-off: 2." in again
    assert (initial in again, f"_{DAY}_" in again) == (True, False)


@pytest.mark.parametrize(
    ("command", "arguments", "words"),
    [
        ("settle-due", ["--today", "2099-01-01"], "its cut-off has not passed"),
        ("settle-due", ["--set", "scope=all"], "scope cannot be 'all'"),
        ("report", ["--from", "2024-07-11", "--to", DAY], "is after the last"),
        ("report", ["--tolerance", "-1"], "is not an amount of MWh"),
        ("report", ["--today", "1024-01-01"], "in the years 1990 to 2099"),
    ],
)
def test_wrong_usage_exits_2_and_says_why(tmp_path, command, arguments, words):
    done = invoke(command, tmp_path, *arguments)

    assert (done.exit_code, words in done.output) == (2, True)
