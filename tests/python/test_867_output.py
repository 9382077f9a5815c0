"""The 867_03s of a polled NOIE, through runs that change it, leave it alone and are retired."""

import shutil
from collections import defaultdict

import duckdb
import pytest

import ercot_das
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from polled import Polled, day_of
from scenario import LONG_AGO, Scenario, esi, settle

pytestmark = pytest.mark.slow

DAY, NEXT = "2024-07-10", "2024-07-11"
STAR = "A*B~C"


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    """It takes 5 MWh and sends out 2 on each day. The first is corrected to 6, and then switched to another LSE."""
    market = Polled(DAY, NEXT)
    market.represented(STAR)
    market.site("TOWN", DAY, NEXT, site_type="noie", esi_id=esi(100))
    market.register("TOWN")
    market.point("TOWN")
    for day in (DAY, NEXT):
        market.poll("TOWN_1", "load", day, day_of(5))
        market.poll("TOWN_1", "generation", day, day_of(0, 2))
    edit = {"point_id": "TOWN", "channel": "load", "received_at": "2024-08-01"}
    market.supply("eps_edits", DAY, {1: 6}, **edit)
    switch = {"start_date": DAY, "stop_date": NEXT, "lse": STAR, "received_at": "2024-09-01"}
    market.add("service_history", **market.tables["service_history"][0] | switch)
    market.tables["service_history"][0]["start_date"] = LONG_AGO
    market.add("eps_opt_outs", participant_role="tdsp", participant="WIRES", start_date=NEXT)

    workspace = market.load(tmp_path_factory.mktemp("867"))
    for run_id, as_of in [("final", "2024-08-02"), ("initial", "2024-07-16"), ("switched", "2024-09-02")]:
        settle(workspace, DAY, NEXT, run_id, as_of=as_of, scope="losses_only")
    ercot_das.retire(workspace, run_id="switched")
    settle(workspace, DAY, NEXT, "unedited", as_of="2024-07-20", scope="losses_only")
    ercot_das.retire(workspace, run_id="final")
    ercot_das.report(workspace)
    return workspace


@pytest.fixture(scope="module")
def posted(workspace, tmp_path_factory):
    out = tmp_path_factory.mktemp("posted")
    ercot_das.post(workspace, out=out, all=True)
    return out


def transactions(folder):
    """The purposes, days and kWh taken in each run's or retirement's files."""
    found = defaultdict(list)
    for file in sorted((folder / "867_03").iterdir()):
        segments = [segment.split("*") for segment in file.read_text().split("~\n")]
        columns = (["BPT"], 1), (["DTM", "150"], 2), (["QTY", "QD"], 2)
        cells = ([cells[at] for cells in segments if cells[: len(tag)] == tag] for tag, at in columns)
        found[file.stem.rpartition("_")[0]] += [
            (purpose, day[-2:], float(kwh)) for purpose, day, kwh in zip(*cells, strict=True)
        ]
    return found


def test_a_change_of_the_latest_run_is_a_cancel_and_a_rebill_and_an_older_run_sends_nothing(posted):
    assert transactions(posted / "lse_L1") == {
        "000001_final": [("00", "10", 6000), ("00", "11", 5000)],
        "000003_switched": [("01", "10", 6000)],
        "000004_switched_retired": [("05", "10", 6000)],
        "000006_final_retired": [("01", "10", 6000), ("05", "10", 5000)],
    }
    assert transactions(posted / "lse_A%2AB~C") == {
        "000003_switched": [("00", "10", 6000)],
        "000004_switched_retired": [("01", "10", 6000)],
    }


def test_a_party_that_has_opted_out_gets_neither_867s_nor_the_table_for_those_days(posted):
    days = {day for rows in transactions(posted / "tdsp_WIRES").values() for _, day, _ in rows}
    table = (posted / "tdsp_WIRES" / "rpt_eps_daily_usage.csv").read_text()

    assert (days, DAY in table, NEXT in table) == ({"10"}, True, False)
    assert NEXT in (posted / "lse_L1" / "rpt_eps_daily_usage.csv").read_text()


@pytest.mark.parametrize(
    ("folder", "expected"), [("lse_L1", [DAY, NEXT]), ("tdsp_WIRES", [DAY]), ("lse_A%2AB~C", [])]
)
def test_the_whole_series_loads_back_to_what_stands(posted, tmp_path, folder, expected):
    assert ercot_das.load(posted / folder / "867_03", tmp_path).ok

    standing = Ledger.of(Workspace(tmp_path)).rows("meter_reads")
    assert duckdb.sql(
        f"""select esi_id, start_date::varchar, kwh, generation_kwh
        from {standing} anti join (from {standing} where is_deleted) using (version_id) order by all"""
    ).fetchall() == [(esi(100), day, 5000, 2000) for day in expected]


@pytest.mark.parametrize(
    ("options", "pattern"), [({"run_id": "switched"}, "*switched*"), ({"to_day": DAY}, f"*{DAY}.edi")]
)
def test_a_file_is_the_same_when_its_run_or_its_day_is_posted_alone(
    workspace, posted, tmp_path, options, pattern
):
    ercot_das.post(workspace, out=tmp_path, lse="L1", **options)

    assert {file.name: file.read_text() for file in (tmp_path / "lse_L1" / "867_03").iterdir()} == {
        file.name: file.read_text() for file in (posted / "lse_L1" / "867_03").glob(pattern)
    }


def test_no_two_files_share_a_control_number(posted):
    numbers = [file.read_text().split("*")[13] for file in (posted / "lse_L1" / "867_03").iterdir()]

    assert (len(set(numbers)), {len(number) for number in numbers}) == (5, {9})


def test_post_warns_of_reports_that_are_behind_and_of_an_opt_out_that_names_nobody(
    workspace, tmp_path, caplog
):
    copy, misspelt = shutil.copytree(workspace, tmp_path / "workspace", symlinks=True), Scenario()
    misspelt.add("eps_opt_outs", participant_role="lse", participant="l1", start_date=DAY)
    misspelt.load(tmp_path)
    ercot_das.retire(copy, run_id="unedited")

    ercot_das.post(copy, out=tmp_path / "out", lse="L1")

    assert "are not of the latest runs" in caplog.text
    assert "eps_opt_outs names the lse 'l1'" in caplog.text
