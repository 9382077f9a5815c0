"""What `settle-due` finds due and accrues, given a calendar and some runs. Nothing is settled. All is invented."""

from dataclasses import replace
from datetime import date, datetime, time, timedelta
from decimal import Decimal

import pytest

import ercot_das
from ercot_das.clock import now_utc
from ercot_das.engine.resources import Resources
from ercot_das.settlement.accruals import Accruals
from ercot_das.settlement.schedule import Schedule
from ercot_das.settlement.settings import Settings
from ercot_das.workbook.bridge import bars
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.runs import PublishedRun
from scenario import Scenario

DAY = date(2024, 7, 10)
INITIAL, FINAL = {(DAY, "initial"): date(2024, 7, 15)}, {(DAY, "final"): date(2024, 9, 3)}
ANNOUNCED = {(DAY, "resettlement"): date(2024, 8, 1)}
PARTICIPANT = Settings({"scope": "participant"}, cut_off=time(6))
NO_FIGURES = "2020-01-01"
LONG_AGO, LATER = datetime(2020, 1, 1), now_utc() + timedelta(days=1)


def run(run_type, as_of, scope="participant", published=LATER):
    return PublishedRun(
        "run", 1, run_type, DAY, DAY, datetime.fromisoformat(as_of), published, scope, "{}", "", 0, 0
    )


@pytest.fixture(scope="module")
def ledgers(tmp_path_factory):
    """By time of receipt: with no figures of ERCOT's, and with a resettlement's that are dated, undated or far back."""
    found = {}
    for received_at in (NO_FIGURES, "2024-08-02 15:00", None, "2024-01-01"):
        folder, files = tmp_path_factory.mktemp("figures"), Scenario()
        files.represented("L1")
        if received_at != NO_FIGURES:
            files.add_wide(
                "market_totals", str(DAY), 1, run_type="resettlement", ufe_zone="U1", determinant="ufe"
            )
        assert ercot_das.load(files.write(folder / "files"), folder / "ws", received_at=received_at).ok
        found[received_at] = Ledger.of(Workspace(folder / "ws"))
    return found


def schedule(ledger, today, due_days, *runs, chosen=PARTICIPANT):
    return Schedule(ledger, list(runs), chosen, date.fromisoformat(today), [DAY], due_days)


@pytest.mark.parametrize(
    ("figures", "today", "calendar", "done", "as_of"),
    [
        (NO_FIGURES, "2024-08-05", {}, [], None),
        (NO_FIGURES, "2024-08-05", ANNOUNCED, [], "2024-08-01 11:00:00"),
        ("2024-08-02 15:00", "2024-08-05", ANNOUNCED, [], "2024-08-01 11:00:00"),
        ("2024-08-02 15:00", "2024-08-05", {}, [], "2024-08-02 20:00:00"),
        ("2024-08-02 15:00", "2024-08-01", {}, [], None),
        (None, "2024-08-05", {}, [], "2024-08-05 11:00:00"),
        ("2024-01-01", "2024-08-05", {}, [], "2024-08-05 11:00:00"),
        (None, "2024-08-09", {}, [run("resettlement", "2024-08-05 11:00")], None),
        # These figures were loaded after our resettlement, so they are of a second one.
        (
            "2024-08-02 15:00",
            "2024-08-05",
            ANNOUNCED,
            [run("resettlement", "2024-08-01 11:00", published=LONG_AGO)],
            "2024-08-02 20:00:00",
        ),
    ],
)
def test_a_resettlement_is_due_by_the_calendar_or_with_its_figures(
    ledgers, figures, today, calendar, done, as_of
):
    due = schedule(ledgers[figures], today, INITIAL | calendar, run("initial", "2024-07-15 11:00"), *done)

    assert [(one.run_type, str(one.as_of_utc)) for one in due.due_runs()] == [("resettlement", as_of)] * bool(
        as_of
    )


def test_a_later_time_of_day_for_the_cut_off_makes_nothing_due_again(ledgers):
    due = schedule(ledgers[NO_FIGURES], "2024-09-03", INITIAL | FINAL, run("initial", "2024-07-15 05:00"))

    [final] = due.due_runs()

    assert (final.run_id, final.as_of_utc) == (
        f"final_{DAY}_participant_due_2024-09-03",
        datetime(2024, 9, 3, 11),
    )
    assert due.waiting([final]) == []
    assert replace(due, chosen=PARTICIPANT.with_given(accrue=True)).waiting([final]) == [final]
    assert replace(due, chosen=Settings(accrue=True)).waiting([final]) == []


def test_an_accrual_on_the_due_day_is_not_the_initial_of_its_scope(ledgers):
    accrual = replace(
        run("initial", "2024-07-15 10:30", "losses_only"), run_id=f"{DAY}_{DAY}_accrued_2024-07-15"
    )
    chosen = PARTICIPANT.with_given({"scope": "losses_only"})

    due = schedule(ledgers[NO_FIGURES], "2024-07-16", INITIAL, accrual, chosen=chosen).due_runs()

    assert [one.run_id for one in due] == [f"initial_{DAY}_losses_only_due_2024-07-15"]


@pytest.mark.parametrize(("published", "waits"), [(LATER, True), (LONG_AGO, False)])
def test_a_second_resettlement_of_the_calendar_waits_for_figures_of_its_own(ledgers, published, waits):
    earlier = run("initial", "2024-07-15 11:00"), run("resettlement", "2024-07-20", published=published)
    due = schedule(ledgers[None], "2024-08-05", INITIAL | ANNOUNCED, *earlier)

    [second] = due.due_runs()

    assert due.waiting([second]) == [second] * waits


@pytest.mark.parametrize(
    ("today", "due_days", "latest", "scope", "is_accrued"),
    [
        ("2024-07-10", {}, None, "market", False),
        ("2024-07-11", {}, None, "market", True),
        ("2024-07-11", {}, run("initial", "2024-07-11 11:00", "losses_only"), "market", False),
        ("2024-07-11", {}, run("initial", "2024-07-11 11:00", "losses_only", LONG_AGO), "market", True),
        ("2024-07-12", {}, run("initial", "2024-07-11 11:00", "losses_only"), "market", True),
        ("2024-07-12", {}, run("initial", "2024-07-11 11:00", "market"), "market", False),
        ("2024-07-12", {}, run("initial", "2030-01-01", "losses_only", LONG_AGO), "market", False),
        ("2024-07-16", INITIAL, run("initial", "2024-07-15 11:00", "losses_only"), "participant", True),
        ("2024-07-16", INITIAL, run("initial", "2024-07-15 11:00", "losses_only"), "losses_only", False),
        (
            "2024-09-09",
            INITIAL | FINAL,
            run("initial", "2024-09-02 11:00", "losses_only"),
            "participant",
            True,
        ),
        (
            "2024-09-09",
            INITIAL | FINAL,
            run("initial", "2024-09-03 11:00", "losses_only"),
            "participant",
            False,
        ),
    ],
)
def test_a_past_day_is_accrued_daily_and_after_a_load_until_it_settles(
    ledgers, today, due_days, latest, scope, is_accrued
):
    due = schedule(ledgers[NO_FIGURES], today, due_days, chosen=PARTICIPANT.with_given({"scope": scope}))

    days = Accruals(due, Resources(), {"lse_qse"}).days({DAY: latest} if latest else {})

    assert days == [DAY] * is_accrued


def test_a_workspace_keeps_its_settings_and_a_commands_own_win(ledgers):
    workspace = ledgers[NO_FIGURES].inputs.parent
    ercot_das.settings(workspace, settings={"scope": "participant"}, accrue=True)
    ercot_das.settings(workspace, settings={"negative_load": "keep"}, cut_off="06:30")

    kept = ercot_das.settings(workspace)

    assert kept == Settings({"scope": "participant", "negative_load": "keep"}, True, time(6, 30))
    assert kept.with_given({"scope": "market"}, accrue=False) == Settings(
        {"scope": "market", "negative_load": "keep"}, False, time(6, 30)
    )
    assert ercot_das.settings(workspace, clear=True) == Settings()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("{scope: 1}", "Expecting property name"),
        ('{"scope": "market"}', "may hold only settings, accrue"),
        ('{"settings": {"scope": "all"}}', "scope cannot be 'all'"),
        ('{"accrue": "no"}', "is true or false"),
        ('{"cut_off": "25:00"}', "is not a time of day"),
    ],
)
def test_settings_that_were_mistyped_are_refused_with_the_cause(tmp_path, content, cause):
    (tmp_path / "settings.json").write_text(content)

    with pytest.raises(ercot_das.UserError, match=f"settings.json cannot be used: .*{cause}"):
        Settings.of(Workspace(tmp_path))


def test_a_bridges_bar_may_cross_zero():
    """From 0 to 5, down to -3, to -4, and up to -2. The parts are the gap, more, less and the total."""
    steps = {name: Decimal(amount) for name, amount in zip("abcd", [5, -8, -1, 2], strict=True)}

    assert [row[2:] for row in bars(steps, "Total")] == [
        (0, 5, 0, 0, 0, 0),
        (0, 0, 0, 5, -3, 0),
        (-3, 0, 0, 0, -1, 0),
        (-2, 0, -2, 0, 0, 0),
        (0, 0, 0, 0, 0, -2),
    ]
