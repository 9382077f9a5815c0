"""`status` shows what is there, and lists what a run lacks. Every figure is invented."""

import json
import shutil
from datetime import date

import pytest

import ercot_das
from commands import ercot_das as command
from commands import in_process
from ercot_das.workspace.disk import move_into_place
from scenario import MONTHLY_HOME, Scenario, days

FIRST, LAST = "2024-07-10", "2024-07-14"
RUN = {"from_day": FIRST, "to_day": LAST}


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    """Five days, for which nearly everything is missing or misspelled."""
    market = Scenario()
    market.premise(1, FIRST, "2024-07-15", tdsp="ONCOR", lse="ACME")
    market.premise(2, FIRST, "2024-07-15", tdsp="ONCOR", lse="ACME", profile_id=MONTHLY_HOME)
    market.read(2, "2024-07-08", "2024-07-15", 700)
    market.represented("Acme")
    market.profile("2024-07-09", "2024-07-13", 1)
    market.generation(FIRST, 5)
    for day in days(FIRST, LAST):
        market.add_wide("posted_dlf", day, 0.05, tdsp="Oncor", loss_code="A", basis="actual")
    for day in (FIRST, "2024-07-13"):
        market.usage(1, day, 1)
        market.add_wide("posted_tlf", day, 0.02, basis="actual")
    return market.load(tmp_path_factory.mktemp("status"))


def test_all_that_a_run_lacks_is_listed_at_once_and_settle_says_the_same(workspace):
    lacks = ercot_das.status(workspace, **RUN).lacks
    assert [lack.split(". ")[0].split(":")[0] for lack in lacks] == [
        "No DLF for ONCOR loss code A on 2024-07-10 to 2024-07-14",
        "No TLF on 2024-07-11 to 2024-07-12, 2024-07-14",
        "lse_qse has no QSE for ACME on 2024-07-10 to 2024-07-14 that was received by the as-of time; "
        "the table has Acme",
        "load_profiles lacks RESLOWR in COAST on 2024-07-08, 2024-07-14, within the periods of monthly reads",
        "load_profiles lacks RESLOWR in COAST on 2024-07-14",
        "generation has nothing for UFE zone U1 on 2024-07-11 to 2024-07-14",
    ]
    assert "; the table has Oncor" in lacks[0]
    assert all(". Load " in lack for lack in lacks)

    done = in_process("settle", "--workspace", workspace, "--from", FIRST, "--to", LAST)

    assert (done.returncode, list(workspace.glob("published/*"))) == (1, [])
    assert done.stdout.splitlines()[1:] == [
        "Error: The run stopped, and nothing was published:",
        *(f"  {lack}." for lack in lacks),
    ]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        (
            {"scope": "participant"},
            "market_totals lacks aml, load_idr, load_pr, load_tnoie, load_tr, ufe of run type final",
        ),
        (
            {"scope": "participant", "ufe_source": "ercot_segments"},
            "No UFE rate for LSE ACME in category IDR",
        ),
        (
            {"scope": "losses_only", "proxy_days": "ercot"},
            "ercot_proxy_days has nothing on 2024-07-11 to 2024-07-12, 2024-07-14",
        ),
    ],
)
def test_the_settings_decide_what_is_needed(workspace, settings, words):
    said = "\n".join(ercot_das.status(workspace, **RUN, run_type="final", settings=settings).lacks)
    assert (words in said, "generation has" in said) == (True, False)


def test_a_table_that_came_after_the_as_of_time_is_pointed_out(workspace, tmp_path):
    copy, late = shutil.copytree(workspace, tmp_path / "copy"), Scenario()
    late.represented("ACME")
    ercot_das.load(late.write(tmp_path / "late"), copy, received_at="2024-09-01")
    *_, hint = ercot_das.status(copy, **RUN, as_of="2024-08-01").lacks
    assert "lse_qse.csv (lse_qse), which counts as received at 2024-09-01 00:00:00 CDT" in hint


def test_each_table_shows_its_rows_its_days_and_its_gaps(workspace):
    tables = {held.table: held for held in ercot_das.status(workspace).tables}
    usage, qses = tables["interval_usage"], tables["lse_qse"]
    assert (usage.rows, usage.first_day, usage.last_day) == (2, date(2024, 7, 10), date(2024, 7, 13))
    assert usage.gaps == [(date(2024, 7, 11), date(2024, 7, 12))]
    assert (tables["meter_reads"].last_day, qses.last_day, qses.gaps) == (date(2024, 7, 14), date.max, [])


def test_it_waits_for_no_lock_changes_nothing_and_sees_no_half_of_a_load(workspace, tmp_path, monkeypatch):
    copy = shutil.copytree(workspace, tmp_path / "copy")
    more = Scenario()
    more.usage(1, "2024-07-20", 1)
    asked = []

    def ask_before_the_last_move(table, place):
        if table.name == "files":
            before = sorted(copy.rglob("*"))
            asked.append(command("status", "--workspace", copy, "--from", FIRST, "--to", LAST, "--json"))
            assert sorted(copy.rglob("*")) == before
        move_into_place(table, place)

    monkeypatch.setattr("ercot_das.workspace.folder.move_into_place", ask_before_the_last_move)
    ercot_das.load(more.write(tmp_path / "more"), copy)
    [done] = asked
    found = json.loads(done.stdout)
    assert (done.returncode, len(found["lacks"])) == (1, 6)
    assert [table["last_day"] for table in found["tables"] if table["table"] == "interval_usage"] == [
        "2024-07-13"
    ]


@pytest.mark.parametrize("options", [{"from_day": FIRST}, {"settings": {"scope": "market"}}])
def test_half_a_question_about_a_run_is_wrong_usage(workspace, options):
    with pytest.raises(ercot_das.UsageError, match="both --from and --to"):
        ercot_das.status(workspace, **options)
