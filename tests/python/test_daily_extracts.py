"""Loading a participant's daily extracts in order gives its data, and nobody else's."""

from datetime import date

import duckdb
import pytest

from commands import in_process
from ercot_das import loading
from ercot_das.engine.options import Engine
from ercot_das.errors import UserError
from ercot_das.postings.extracts import Extracts, write_extracts
from ercot_das.postings.participants import Participant, Role
from ercot_das.workspace.folder import Workspace
from scenario import MONTHLY_HOME, Scenario, days, esi, settle

FIRST, SECOND, THIRD = days("2024-07-01", "2024-07-03")
RIVAL = "O'Hare {{ power }}"
RIVAL_FOLDER = "lse_O%27Hare%20%7B%7B%20power%20%7D%7D"


def on(day):
    """Late in the evening of a day of August, when it is already the next day in UTC."""
    return {"received_at": f"2024-08-{day:02} 23:30:00"}


def shared_inputs():
    market = Scenario()
    market.represented("L1", RIVAL)
    market.losses(FIRST, THIRD)
    market.profile("2024-06-29", THIRD, 1)
    return market


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    market = shared_inputs()
    for number in (1, 2):
        market.premise(number, FIRST, "2025-01-01", **on(1))
        for day in (FIRST, SECOND, THIRD):
            market.usage(number, day, 100 * number, version_id="first", **on(1))
    market.premise(3, FIRST, "2025-01-01", lse=RIVAL, tdsp="CITY", loss_code="T", **on(1))
    for day in (FIRST, SECOND, THIRD):
        market.usage(3, day, 300, **on(1))
    # The later of two overlapping reads wins, although it starts earlier. Both reach L1 only with premise 4's switch.
    market.premise(4, FIRST, "2025-01-01", lse=RIVAL, profile_id=MONTHLY_HOME, **on(1))
    market.read(4, "2024-06-30", "2024-07-04", 4 * 96 * 50, **on(1))
    market.read(4, "2024-06-29", "2024-07-04", 5 * 96 * 40, **on(2))
    market.premise(4, THIRD, "2025-01-01", profile_id=MONTHLY_HOME, **on(3))
    # A correction, a wrong sender, and a withdrawal that names another version.
    market.usage(1, FIRST, 111, **on(2))
    market.usage(1, SECOND, 999, sender="CITY", **on(2))
    market.usage(2, FIRST, [], is_deleted=True, version_id="other", **on(2))
    # Premise 1 switches by an overlapping period. Premise 2's switch is taken back.
    market.premise(1, THIRD, "2025-01-01", lse=RIVAL, **on(3))
    market.premise(2, SECOND, "2025-01-01", lse=RIVAL, **on(3))
    market.add("service_history", esi_id=esi(2), start_date=SECOND, is_deleted=True, **on(5))
    market.usage(2, THIRD, [], is_deleted=True, **on(6))
    return market.load(tmp_path_factory.mktemp("extracts"))


@pytest.fixture(scope="module")
def extracts(workspace, tmp_path_factory):
    out = tmp_path_factory.mktemp("extracted")
    done = in_process(
        *("extract", "--workspace", workspace, "--out", out, "--from", "2024-08-01", "--to", "2024-08-31"),
        *("--lse", "L1", "--lse", RIVAL, "--tdsp", "CITY"),
    )
    assert done.returncode == 0, done.stdout
    return out


def changes(folder, table, columns):
    rows = duckdb.read_parquet(str(folder / f"{table}.parquet")).project(
        f"esi_id[-1]::int, {columns}, is_deleted"
    )
    return sorted(
        tuple(str(value) if isinstance(value, date) else value for value in row) for row in rows.fetchall()
    )


def test_an_extract_holds_only_the_day_s_changes(extracts):
    own = extracts / "lse_L1"

    assert sorted(day.name[-2:] for day in own.iterdir()) == ["01", "02", "03", "05", "06"]
    assert [path.name for path in (own / "2024-08-02").iterdir()] == ["interval_usage.parquet"]
    assert changes(own / "2024-08-02", "interval_usage", "operating_day, int001") == [(1, FIRST, 111, False)]


def test_a_switch_ends_the_period_and_moves_the_usage(extracts):
    lost, won = extracts / "lse_L1" / "2024-08-03", extracts / RIVAL_FOLDER / "2024-08-03"

    assert changes(lost, "service_history", "start_date, stop_date") == [
        (1, FIRST, THIRD, False),
        (2, FIRST, SECOND, False),
        (4, THIRD, "2025-01-01", False),
    ]
    moved = [(1, THIRD), (2, SECOND), (2, THIRD)]
    assert changes(lost, "interval_usage", "operating_day") == [(*key, True) for key in moved]
    assert changes(won, "interval_usage", "operating_day") == [(*key, False) for key in moved]


@pytest.mark.parametrize(
    ("folder", "column", "name", "premises"),
    [
        ("lse_L1", "lse", "L1", {1, 2, 4}),
        (RIVAL_FOLDER, "lse", RIVAL, {1, 2, 3, 4}),
        ("tdsp_CITY", "tdsp", "CITY", {3}),
    ],
)
def test_no_other_participant_s_row_gets_in(extracts, folder, column, name, premises):
    rows = duckdb.read_parquet(str(extracts / folder / "*" / "*.parquet"), union_by_name=True)

    assert rows.filter(f"{column} is not null").project(column).distinct().fetchall() == [(name,)]
    assert {number for (number,) in rows.project("esi_id[-1]::int").fetchall()} == premises


def test_loading_the_extracts_in_order_reproduces_the_participant_s_load(extracts, tmp_path):
    copy = shared_inputs().load(tmp_path)
    for day in sorted((extracts / "lse_L1").iterdir()):
        assert loading.load([day], copy).ok

    marts = settle(copy, FIRST, THIRD, scope="losses_only")

    assert marts.rows(
        """
        select operating_day, lse, method, 1000 * sum(load_mwh) from fct_load_segment_intervals
        where interval_number = 1 group by all order by all
        """
    ) == [
        (FIRST, "L1", "actual", 111 + 200),
        (SECOND, "L1", "actual", 100 + 200),
        (THIRD, "L1", "actual", 40),
        (THIRD, "L1", "default_profile", 1),
    ]


def test_a_full_extract_holds_what_stands_at_the_end_of_its_day(workspace, tmp_path):
    day = date(2024, 8, 4)

    write_extracts(Workspace.open(workspace), Extracts([], day, day, is_full=True), tmp_path, Engine())

    assert {folder.name for folder in tmp_path.iterdir()} == {
        "lse_L1",
        RIVAL_FOLDER,
        "tdsp_CITY",
        "tdsp_WIRES",
    }
    assert changes(tmp_path / "lse_L1" / str(day), "interval_usage", "operating_day, int001") == [
        (1, FIRST, 111, False),
        (1, SECOND, 100, False),
        (2, FIRST, 200, False),
    ]


def test_an_unknown_participant_is_named(workspace, tmp_path):
    request = Extracts([Participant(Role.LSE, "NOBODY")], date(2024, 8, 1), date(2024, 8, 1))

    with pytest.raises(UserError, match="The lse 'NOBODY' has no service history"):
        write_extracts(Workspace.open(workspace), request, tmp_path, Engine())
