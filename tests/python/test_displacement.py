"""What a new run says of the one that was its days' latest."""

from datetime import date, datetime
from pathlib import Path

import pytest

from ercot_das.settlement.displacement import displacements, on_withdrawn_files
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.runs import PublishedRun

DAY = date(2024, 7, 10)


def run(name, month, run_type="initial", scope="market", **others):
    as_of = datetime(2024, month, 1)
    return PublishedRun(
        f"run{name}", month, run_type, DAY, DAY, as_of, as_of, scope, "{}", "", 0, 0, **others
    )


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (run(1, 8), run(2, 9, "final"), None),
        (run(1, 9, "final"), run(2, 8), None),
        (run(1, 8, "final"), run(2, 9, is_draft=True), None),
        (run(1, 8, "final"), run(2, 9), "displaces run1 in the reports of 2024-07-10"),
        (
            run(1, 8),
            run(2, 9, scope="losses_only"),
            "has no UFE, so the reports of 2024-07-10 stay with run1",
        ),
        (run(1, 9, "final", scope="losses_only"), run(2, 8), None),
        (run(1, 8), run("_due_", 9, "final", scope="losses_only"), None),
        (run("_due_1", 8, "resettlement"), run("_due_2", 9, "true_up"), None),
        (run(1, 9), run(2, 8, "final"), "the later type final, but the reports of 2024-07-10 stay with run1"),
        (run(1, 9, had_withdrawn_file=True), run(2, 8), "no withdrawn file among its inputs, but"),
    ],
)
def test_a_run_speaks_only_if_the_worse_of_two_counts(old, new, words):
    said = displacements(Workspace(Path("ws")), [old, new])
    assert [words in warning for warning in said] == [True] * bool(words)


def test_a_report_warns_of_the_runs_and_days_that_it_shows():
    runs = [run(1, 8, had_withdrawn_file=True), run(2, 9)]
    [warning] = on_withdrawn_files(runs, {DAY: "run1"})
    assert warning.startswith("the reports of 2024-07-10 come from run1")
    assert on_withdrawn_files(runs, {DAY: "run2"}) == []
