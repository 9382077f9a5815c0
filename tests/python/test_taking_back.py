"""A month-end that goes wrong and is put right, by what the messages say. Every figure is invented.

The workspace lies below folders that are named like its columns, as a path is never data.
"""

import re
from types import SimpleNamespace

import pytest

import ercot_das
from scenario import Marts, Scenario, esi

pytestmark = pytest.mark.slow

DAY, NEXT_WEEK = "2024-07-10", "2024-07-17"
DAYS = {"from_day": DAY, "to_day": NEXT_WEEK}
ARRIVED, CUT_OFF = "2024-07-18", "2024-08-01"


def market():
    """L1 has 1 MWh an interval and L2 has 2. A week later, L1's day is missing, and takes the first as its proxy."""
    rows = Scenario()
    rows.represented("L1", "L2")
    for day in (DAY, NEXT_WEEK):
        rows.losses(day, day)
        rows.premise(1, day)
        rows.metered(2, day, 2000, lse="L2")
        rows.generation(day, 3)
    rows.usage(1, DAY, 1000)
    rows.weather("2024-07-03", [80] * 24)
    rows.weather(NEXT_WEEK, [80] * 24)
    return rows


def loads(folder, mart="fct_load_segment_intervals"):
    return Marts(folder).rows(
        f"select lse, operating_day, sum(load_mwh) from {mart} group by all order by all"
    )


@pytest.fixture(scope="module")
def month(tmp_path_factory):
    folder = (
        tmp_path_factory.mktemp("month")
        / "lse=L2"
        / "operating_day=2020-01-01"
        / "load_id=9"
        / "proxy_rank=7"
    )
    workspace, files, seen = folder / "workspace", market().write(folder / "files"), SimpleNamespace()
    ercot_das.load(files, workspace)
    with pytest.raises(ercot_das.UserError) as seen.too_late:
        ercot_das.settle(workspace, **DAYS, as_of=CUT_OFF)
    ercot_das.withdraw(files, workspace)
    ercot_das.load(files, workspace, received_at=ARRIVED)

    in_wh = Scenario()
    in_wh.usage(1, DAY, 1_000_000)
    seen.slip = ercot_das.load(in_wh.write(folder / "resent"), workspace, received_at=ARRIVED)
    ercot_das.settle(workspace, **DAYS, run_id="spoiled", run_type="final", as_of=CUT_OFF)
    seen.withdrawn = ercot_das.withdraw(seen.slip.entries[0].path, workspace, reason="In Wh")
    seen.tainted = ercot_das.report(workspace)
    seen.final = ercot_das.settle(workspace, **DAYS, run_id="final", run_type="final", as_of=CUT_OFF)
    ercot_das.retire(workspace, run_id="spoiled", reason="In Wh")

    seen.trial = ercot_das.settle(workspace, **DAYS, run_id="trial")
    seen.retired = ercot_das.retire(
        workspace, run_id=re.search(r"retire --run-id (\w+)", seen.trial.warnings[0])[1]
    )
    seen.draft = ercot_das.settle(workspace, **DAYS, run_id="draft", draft=True)
    seen.workspace, seen.reported = workspace, ercot_das.report(workspace)
    return seen


def test_a_run_as_of_a_time_before_any_service_history_stops_and_explains_received_at(month):
    assert "No service_history had been received by the as-of time" in str(month.too_late.value)
    assert "--received-at" in str(month.too_late.value)


def test_a_withdrawal_reaches_earlier_as_of_times_and_estimates(month):
    assert "1,000 times" in month.slip.warnings[0]
    assert loads(month.final.folder) == [
        ("L1", DAY, 96),
        ("L1", NEXT_WEEK, 96),
        ("L2", DAY, 192),
        ("L2", NEXT_WEEK, 192),
    ]
    assert Marts(month.final.folder).rows("select * from dim_run_files where path like '%resent%'") == []


def test_the_run_that_used_the_file_is_named_and_stays_whole_and_explainable(month):
    assert [run.run_id for run in month.withdrawn.runs] == ["spoiled"]
    assert [run.run_id for run in ercot_das.runs(month.workspace) if run.had_withdrawn_file] == ["spoiled"]
    assert ("come from spoiled" in month.tainted.warnings[0], month.reported.warnings) == (True, [])
    assert loads(month.workspace / "published/spoiled")[:2] == [
        ("L1", DAY, 96_000),
        ("L1", NEXT_WEEK, 96_000),
    ]
    asked = {"lse": "L1", "day": DAY, "interval": 1, "esi_id": esi(1)}
    explained = [
        str(ercot_das.explain(month.workspace, run_id=run_id, **asked).sections)
        for run_id in ("spoiled", "final")
    ]
    assert ["resent" in text for text in explained] == [True, False]


def test_that_run_is_reperformed_with_the_file_that_it_had(month):
    found = ercot_das.verify(month.workspace, run_id="spoiled", reperform=True)

    [run] = found.reperformed
    assert (found.ok, run.differing_rows["fct_load_segment_intervals"], run.notes) == (True, 0, [])


def test_a_trial_says_what_it_displaces_and_a_draft_or_a_like_run_says_nothing(month):
    [warning] = month.trial.warnings
    assert f"displaces final in the reports of {DAY} to {NEXT_WEEK}" in warning
    assert "has the later type final" in warning
    assert (month.final.warnings, month.draft.warnings) == ([], [])
    assert set(month.retired.successors.values()) == {"final"}


def test_the_reports_and_their_page_leave_out_drafts_and_retired_runs(month):
    reports = Marts(month.reported.folder.resolve())
    assert reports.rows("select distinct run_id from rpt_latest_runs") == [("final",)]
    assert reports.rows(
        "select lse, sum(aml_mwh) from fct_latest_lse_intervals group by all order by all"
    ) == [
        ("L1", 192),
        ("L2", 384),
    ]
    assert reports.rows("from rpt_run_changes") == []
    assert '<a href="#runs">final</a>' in month.reported.page.read_text(encoding="utf-8")


def test_each_run_is_listed_with_what_became_of_it(month):
    assert [
        (run.run_id, run.is_draft, run.retired_because, run.counts) for run in ercot_das.runs(month.workspace)
    ] == [
        ("spoiled", False, "In Wh", False),
        ("final", False, None, True),
        ("trial", False, None, False),
        ("draft", True, None, False),
    ]
    for run_id, words in (("trial", "already retired"), ("Final", "No run Final is published")):
        with pytest.raises(ercot_das.UserError, match=words):
            ercot_das.retire(month.workspace, run_id=run_id)


def test_neither_a_draft_nor_a_retired_run_stands_in_for_one_that_is_due(month):
    asked = {"from_day": NEXT_WEEK, "today": "2024-07-23", "dry_run": True}
    assert (
        f"initial_{NEXT_WEEK}_market_due_2024-07-22" in ercot_das.settle_due(month.workspace, **asked).run_ids
    )
