"""Two months of the daily routine and their closes, on one invented plant whose figures are worked out by hand.

It takes 3 MWh in each interval and has no losses: 288 MWh a day, or 312 with UFE. At $20 and a fee of $0.50, a day
is accrued at 5,760 + 144 = 5,904, and settles at 6,240 + 156 = 6,396.
"""

import csv
import shutil
import subprocess
import sys
import zipfile
from dataclasses import astuple
from datetime import date
from decimal import Decimal
from pathlib import Path
from types import SimpleNamespace

import pytest

import ercot_das
from commands import ENVIRONMENT, in_process
from harm import HARMS
from page_parts import section, table
from scenario import INTERVAL_HOME, Marts, Scenario
from workbooks import sheet, summary

pytestmark = pytest.mark.slow

JULY, AUGUST, LSE = "2024-07-31", "2024-08-01", "=L1"
SEGMENT = {"qse": "Q1", "lse": LSE, "settlement_point": "LZ_HOUSTON", "ufe_zone": "U1", "tdsp": "WIRES"}


def ercots(run_type):
    """ERCOT's UFE is a twelfth of NLAL."""
    figures = Scenario()
    for stage, mwh in {"load": 3, "nlal": 3, "aml": 3.25}.items():
        segment = SEGMENT | {"profile_id": INTERVAL_HOME, "loss_code": "A"}
        figures.add_wide("ercot_segments", JULY, mwh, run_type=run_type, stage=stage, **segment)
    return figures


def initial_figures():
    """They also have 0.01 MWh in each interval of a segment that we lack."""
    figures = ercots("initial")
    segment = SEGMENT | {"profile_id": INTERVAL_HOME, "loss_code": "B"}
    figures.add_wide("ercot_segments", JULY, 0.01, run_type="initial", stage="load", **segment)
    return figures


@pytest.fixture(scope="module")
def story(tmp_path_factory):
    """What each step printed or returned. The initial of 31 July is due on 5 August, and its final on 24 September."""
    folder, market = tmp_path_factory.mktemp("books"), Scenario()
    market.represented(LSE)
    market.losses(JULY, AUGUST)
    market.premise(1, "2024-01-01", "2025-01-01", lse=LSE)
    for day in (JULY, AUGUST):
        market.usage(1, day, 3000)
        market.add_wide("prices", day, 20, settlement_point="LZ_HOUSTON")
    market.add("ufe_weights", ufe_category="IDR", start_date="2020-01-01", weight=0.5)
    workspace, steps = market.load(folder), SimpleNamespace()

    def run(*words, status=0):
        done = in_process(*words, "--workspace", workspace)
        assert done.returncode == status, done.stdout
        return done.stdout

    scope = ("--set", "scope=participant", "--set", "ufe_source=ercot_segments")
    run("settings", *scope, "--accrue", "--cut-off", "6:00", "--from", JULY)
    steps.workspace, steps.first_morning = workspace, run("settle-due", "--today", "2024-08-05")
    steps.again = ercot_das.settle_due(workspace, today="2024-08-05", to_day=AUGUST)
    steps.unrated = run("close", "--month", "2024-07", "--as-of", "2024-08-05 12:00", status=1)
    rate = Scenario()
    rate.add("admin_fee_rates", start_date="2020-01-01", fee_usd_per_mwh=0.5)
    rate.load(folder, "rate")
    steps.july = ercot_das.close(workspace, month="2024-07", as_of="2024-08-05 12:00")

    initial_figures().load(folder, "initial")
    correction = Scenario()
    correction.add_wide("prices", JULY, 30, settlement_point="LZ_HOUSTON", point_type="LZEW")
    steps.correction = run("load", correction.write(folder / "correction"), "--received-at", "2024-08-20")
    steps.later_morning = run("settle-due", "--today", "2024-08-21", "--to", AUGUST)
    run("report", "--today", "2024-08-21")
    steps.august = run("close", "--month", "2024-08", "--as-of", "2024-09-04")
    return steps


@pytest.fixture
def workspace(story, tmp_path):
    return shutil.copytree(story.workspace, tmp_path / "workspace", symlinks=True)


def words(printed):
    return " ".join(printed.split())


def test_the_routine_accrues_what_it_can_and_names_the_file_that_the_rest_waits_for(story):
    printed = words(story.first_morning)

    assert "Runs due: 1 2024-07-31_2024-08-01_accrued_2024-08-05: published" in printed
    assert "2024-07-31 to 2024-08-01: no run to accrual 0.00 11,520.00 0.00 0.00 not known" in printed
    assert "Waiting: the initial of 2024-07-31 Load ERCOT's RTM CODE extract" in printed
    assert "Waiting: the accrual of 2024-08-02 to 2024-08-04" in printed
    assert "posted_tlf" in printed.partition("Waiting: the accrual")[2]
    assert (story.again.run_ids, story.again.moved, len(story.again.waiting)) == ([], [], 1)


def test_the_initial_takes_the_place_of_its_accrual_with_no_warning(story):
    """At today's price of $30, the UFE is worth 24 x 30 and its fee 12."""
    printed = words(story.later_morning)
    runs = ercot_das.runs(story.workspace)

    assert "2024-07-31: accrual to initial 8,784.00 0.00 720.00 0.00 12.00 732.00 9,516.00" in printed
    assert ("Warning" in printed, "ufe_weights is loaded, but outranked" in printed) == (False, True)
    assert [(run.scope, str(run.from_day), str(run.as_of_utc)) for run in runs] == [
        ("losses_only", JULY, "2024-08-05 11:00:00"),
        ("participant", JULY, "2024-08-05 11:00:00"),
        ("losses_only", AUGUST, "2024-08-21 11:00:00"),
    ]


def test_each_change_is_listed_once_with_its_cause(story, tmp_path):
    """The accrual settled at $20, and then 312 MWh went up by $10. A close does not make the reports old."""
    book = ercot_das.export(story.workspace, out=tmp_path / "days.xlsx")
    causes = ("What changed", "Volume, $", "UFE, $", "Price, $", "Fee, $", "Change, $")

    assert sheet(book.file, "Changes", *causes) == [
        ("The accrual settled", 0, 480, 0, 12, 492),
        ("A new price", 0, 0, 3120, 0, 3120),
        ("A new accrual", 0, 0, 0, 0, 0),
    ]
    assert (book.warnings, summary(book.file)["Change in price"][0]) == ([], 3120)
    assert "3,120.00" in section(story.workspace / "reports" / "index.html", "largest_changes")
    assert "own received_at" not in story.correction


def test_an_initials_variance_is_first_due_in_time_for_the_final(story, tmp_path):
    """0.96 MWh at $30. Fifteen Business Days from 5 August end on the 26th."""
    [variance] = ercot_das.status(story.workspace).open_variances
    found = summary(ercot_das.export(story.workspace, out=tmp_path / "days.xlsx").file)

    assert (variance.next_deadline_day, variance.variance_usd) == (date(2024, 8, 26), Decimal("-28.80"))
    assert f"2024-08-26 In time for the final {JULY} initial {LSE} -28.80" in words(
        in_process("status", "--workspace", story.workspace).stdout
    )
    assert found[f"{JULY}, initial, in time for the final"] == [28.8, -28.8, date(2024, 8, 26)]


def test_a_final_that_agrees_clears_it_and_reports_as_of_earlier_say_so(workspace, tmp_path):
    ercots("final").load(tmp_path)
    due = ercot_das.settle_due(workspace, today="2024-09-24", to_day=JULY)
    ercot_das.settle(workspace, from_day=AUGUST, to_day=AUGUST, settings={"scope": "losses_only"})
    reports = Marts(ercot_das.report(workspace, as_of="2024-10-02").folder)

    book = ercot_das.export(workspace, out=tmp_path / "days.xlsx")

    assert reports.rows(f"select run_id from rpt_load_costs where operating_day = '{JULY}'") == [
        (*due.run_ids,)
    ]
    assert sheet(book.file, "Variances", "Status", "Next deadline") == [(f"Cleared by {due.run_ids[0]}", "")]
    assert "Cleared by" in section(workspace / "reports" / "index.html", "variances")
    assert table(
        workspace / "reports" / "index.html", "closes", "Month", "Booked, $", "For earlier months, $"
    ) == [
        ("2024-08", "9,516.00", "3,612.00"),
        ("2024-07", "5,904.00", "0.00"),
    ]
    lines = " ".join(summary(book.file))
    assert ("as of 2024-10-02 00:00:00 CDT" in lines, "next last date" in lines) == (True, False)
    assert (book.warnings, ercot_das.status(workspace).open_variances) == ([], [])
    assert reports.rows(
        "select accounting_month, operating_day, basis, change_usd from rpt_journal order by 1, 2"
    ) == [
        ("2024-07-01", JULY, "nlal", 5904),
        ("2024-08-01", JULY, "aml", 3612),
        ("2024-08-01", AUGUST, "nlal", 5904),
    ]


def test_a_close_stops_for_a_missing_rate_and_warns_of_days_with_no_run(story):
    assert f"No rate for the administration fee on {JULY}. Load admin_fee_rates." in story.unrated
    assert {name: astuple(change) for name, change in story.july.lines.items()} == {
        "July 2024, accrued": (0, 5760, 0, 0, 144, 5904, 5904)
    }
    assert [warning[:44] for warning in story.july.warnings] == [
        "No run counted for 2024-07-01 to 2024-07-30 "
    ]
    assert "July 2024 5,904.00 0.00 480.00 3,120.00 12.00 3,612.00 9,516.00" in words(story.august)
    assert "Amount to book, $: 9,516.00" in story.august


def test_the_controllers_workbook_bridges_the_two_closes(story, tmp_path):
    book = ercot_das.export(story.workspace, month="2024-08", out=tmp_path / "close.xlsx")
    found, seals = summary(book.file), {run.run_id: run.seal for run in ercot_das.runs(story.workspace)}

    bridge = ["Cost of all days, at the close before", "Volume", "UFE", "Price", "Fee", "Amount to book"]
    assert [found[name][0] for name in bridge] == [5904, 5760, 480, 3120, 156, 9516]
    assert found["Cost of all days, at this close"][0] == 15420
    assert sheet(book.file, "Journal", "Books", "LSE", "Change, $") == [
        ("July 2024", LSE, 3612),
        ("August 2024, accrued", LSE, 5904),
    ]
    assert sheet(book.file, "Accrued", "Day", "NLAL, MWh", "Total, $") == [(date(2024, 8, 1), 288, 5904)]
    assert sheet(book.file, "Runs", "Run", "Seal") == list(seals.items())
    assert sheet(book.file, "Closes", "Booked, $", "Seal")[0] == (5904, story.july.seal)
    with zipfile.ZipFile(book.file) as parts:
        assert {"xl/charts/chart1.xml", "xl/charts/chart2.xml"} <= set(parts.namelist())
        assert not any(b"<f>" in parts.read(name) for name in parts.namelist())


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"month": "2024-07"}, "2024-07 is already closed.* by the close of 2024-09"),
        ({"month": "2024-06"}, "Months close in order, and 2024-08 is closed"),
        ({"month": "2024-10"}, "close 2024-09 before 2024-10"),
        ({"month": "2024-09", "as_of": "2024-09-03"}, "cannot be closed as of an earlier time"),
        (
            {"month": "2024-07", "reopen": True},
            "Only the latest close can be reopened, and that is of 2024-08",
        ),
        ({"month": "2024-09", "reopen": True}, "2024-09 is not closed"),
        ({"month": "2024-13"}, "is not a month"),
    ],
)
def test_a_close_out_of_turn_is_refused_with_the_reason(story, options, reason):
    with pytest.raises(ercot_das.UserError, match=reason):
        ercot_das.close(story.workspace, **options)


def test_a_reopened_close_stays_on_record_and_one_that_is_killed_is_absent(workspace, tmp_path):
    """Closed again as of an earlier time, August has neither the correction nor the second accrual."""
    reopened = ercot_das.close(workspace, month="2024-08", reopen=True, reason="It's early")
    again = ["close", "--workspace", workspace, "--month", "2024-08", "--as-of", "2024-08-10"]
    mishap = [sys.executable, Path(__file__).with_name("mishap.py"), "kill", "inputs/files/load_id"]

    killed = subprocess.run([*mishap, *again], env=ENVIRONMENT)

    assert (killed.returncode, len(list(workspace.glob("inputs/journals/*")))) == (-9, 3)
    assert (reopened.total.change_usd, ercot_das.status(workspace).closed_months) == (
        9516,
        [date(2024, 7, 1)],
    )
    assert ercot_das.verify(workspace, seal=reopened.seal).ok
    assert in_process(*again).returncode == 0
    book = ercot_das.export(workspace, month="2024-08", out=tmp_path / "close.xlsx").file
    closes = sheet(book, "Closes", "Month", "Booked, $", "Reopened")
    assert [(month, usd, why[-10:]) for month, usd, why in closes] == [
        ("2024-07", 5904, ""),
        ("2024-08", 9516, "It's early"),
        ("2024-08", 492 + 5904, ""),
    ]


@pytest.mark.parametrize("harm", HARMS)
@pytest.mark.parametrize("stored", ["closes", "closed_days", "closed_intervals", "journals"])
def test_a_damaged_close_is_named_and_never_read(workspace, tmp_path, stored, harm):
    name = HARMS[harm](min(workspace.glob(f"inputs/{stored}/*/*"))).name

    assert [name in str(damage) for damage in ercot_das.verify(workspace).damage] == [True]
    with pytest.raises(ercot_das.Damaged, match=stored):
        ercot_das.export(workspace, month="2024-07", out=tmp_path / "close.xlsx")
    with pytest.raises(ercot_das.Damaged, match=stored):
        ercot_das.close(workspace, month="2024-09")


def test_diff_prices_a_draft_against_each_days_latest_or_a_named_run(workspace, tmp_path):
    """The corrected file has 96 MWh more on 31 July, at $30. Against the initial, the draft also lacks 24 of UFE."""
    corrected = Scenario()
    corrected.usage(1, JULY, 4000)
    corrected.load(tmp_path)
    days = {"from_day": JULY, "to_day": AUGUST}
    ercot_das.settle(workspace, **days, run_id="trial", draft=True, settings={"scope": "losses_only"})
    accrual, initial, later = (run.run_id for run in ercot_das.runs(workspace)[:3])

    done = in_process("diff", "--workspace", workspace, "--run-id", "trial", "--out", tmp_path / "diff.csv")
    named = ercot_das.diff(workspace, run_id=initial, against=accrual)

    with (tmp_path / "diff.csv").open() as file:
        assert [row[:9] for row in csv.reader(file)][1:] == [
            [JULY, f"'{LSE}", "9516.00", "11712.00", "2196.00", "2880.00", "-720.00", "0.00", "36.00"],
            [AUGUST, f"'{LSE}", "5904.00", "5904.00", "0.00", "0.00", "0.00", "0.00", "0.00"],
        ]
    assert "Total 15,420.00 2,880.00 -720.00 0.00 36.00 2,196.00 17,616.00" in words(done.stdout)
    assert (astuple(named.total), named.warnings) == ((8784, 0, 720, 0, 12, 732, 9516), [])
    with pytest.raises(ercot_das.UserError, match="have no day in common"):
        ercot_das.diff(workspace, run_id=initial, against=later)
