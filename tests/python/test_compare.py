"""`compare`, with a premise for each way in which two sides may differ, or only seem to."""

import csv
from pathlib import Path

import pytest

import ercot_das
from scenario import MONTHLY_HOME, Scenario, days, esi

pytestmark = pytest.mark.slow

JULY = days("2024-07-10", "2024-07-13")
PERIOD = {"from_day": JULY[0], "to_day": JULY[-1], "today": "2024-08-01"}
START, END = "2024-01-01", "2025-01-01"


def write_sides():
    """The retailer calls its TDSP by a name of its own. A day of 1 kWh an interval is 0.096 MWh."""
    ours, theirs = sides = Scenario(), Scenario()

    def register(side, number, start=START, stop=END, **changes):
        side.premise(number, start, stop, **{"tdsp": "ONCOR" if side is ours else "3"} | changes)

    def alike(number, **changes):
        for side in sides:
            register(side, number, **changes)

    # 1 agrees, though ERCOT cuts its period in two, we corrected a day, and only we have its billing read.
    register(ours, 1), register(theirs, 1, stop=JULY[1]), register(theirs, 1, JULY[1])
    ours.usage(1, JULY[0], 9, received_at="2019-01-01")
    ours.usage(1, JULY[0], 1), theirs.usage(1, JULY[0], 1), ours.read(1, "2024-07-01", "2024-07-31", 900)
    register(ours, 2)
    announced = {"operating_day": JULY[2], "run_type": "final", "statement_day": "2024-09-05"}
    ours.add("statement_dates", **announced, last_dispute_day="2024-11-01")
    theirs.add("statement_dates", **announced, last_dispute_day="2024-12-05")
    register(theirs, 3, profile_id=MONTHLY_HOME), theirs.read(3, "2024-07-01", "2024-07-31", 300)
    register(ours, 4), register(theirs, 4, stop=JULY[2]), register(theirs, 4, JULY[2], status="de_energized")
    for day in JULY[:3]:
        ours.usage(4, day, 1), theirs.usage(4, day, 1 if day < JULY[2] else 2)
    register(ours, 5, loss_code="B", settlement_point="LZ_WEST")
    register(theirs, 5, stop=JULY[1]), register(theirs, 5, JULY[1], settlement_point="LZ_WEST")
    register(ours, 6), register(theirs, 6, lse="L2", ufe_zone="U2", profile_id=MONTHLY_HOME)
    alike(7)
    ours.usage(7, JULY[0], [5] + 95 * [1]), theirs.usage(7, JULY[0], 4 * [1] + [5] + 91 * [1])
    ours.usage(7, JULY[1], 1), theirs.usage(7, JULY[3], 2, "generation"), ours.usage(7, "2024-07-14", 1)
    for number in (8, 9, 10):
        alike(number, profile_id=MONTHLY_HOME)
    (
        ours.read(8, "2024-07-01", "2024-07-31", 600),
        theirs.read(8, "2024-07-01", "2024-07-31", 500, generation_kwh=20),
    )
    ours.read(9, "2024-07-01", "2024-07-11", 100), theirs.read(9, "2024-07-01", "2024-07-10", 90)
    ours.read(9, "2024-07-11", "2024-07-21", 100), theirs.read(9, "2024-07-10", "2024-07-21", 110)
    ours.read(10, "2024-07-01", "2024-07-31", 70), ours.read(10, "2024-06-01", "2024-07-01", 70)
    register(ours, 11), register(theirs, 11, tdsp="4")
    for number in (12, 13):
        register(ours, number, tdsp="CNP"), register(theirs, number, tdsp="4")
    register(ours, 14, stop=JULY[2], profile_id=MONTHLY_HOME), register(theirs, 14, profile_id=MONTHLY_HOME)
    ours.read(14, "2024-07-01", JULY[2], 110), theirs.read(14, "2024-07-01", "2024-07-31", 330)
    alike(15, profile_id=MONTHLY_HOME)
    ours.read(15, "2024-07-01", "2024-07-31", 300), theirs.read(15, "2024-07-02", "2024-08-01", 360)
    for number in (16, 17, 18):
        alike(number, profile_id=MONTHLY_HOME)
    ours.read(16, "2024-07-01", "2024-07-31", 3000), theirs.read(16, "2024-07-01", "2024-07-31", 3000)
    ours.read(16, "2024-07-06", "2024-07-31", 5000)
    ours.read(16, "2024-07-08", "2024-07-18", 9000, received_at="2019-01-01")
    for number, whole, split in [(17, ours, theirs), (18, theirs, ours)]:
        whole.read(number, "2024-07-01", "2024-07-31", 3000)
        (
            split.read(number, "2024-07-01", "2024-07-11", 1000),
            split.read(number, "2024-07-11", "2024-07-31", 4000),
        )
    return sides


@pytest.fixture(scope="module")
def sides(tmp_path_factory):
    return [side.load(tmp_path_factory.mktemp("it's [a] {side}")) for side in write_sides()]


@pytest.fixture(scope="module")
def compared(sides):
    return ercot_das.compare(*sides, **PERIOD, out=sides[0].parent / "out")


def found(compared, numbers, *columns):
    with compared.file.open() as file:
        rows = [row for row in csv.DictReader(file) if row["esi_id"] in map(esi, numbers)]
    return [
        tuple(float(row[name]) if "mwh" in name and row[name] else row[name] for name in columns)
        for row in rows
    ]


def test_records_that_only_seem_to_differ_are_not_listed(compared):
    assert (found(compared, [1], "kind"), compared.shared_premises) == ([], 16)


def test_a_premise_on_one_side_or_other_dates(compared):
    """3 has 4 of a read's 30 days. 4 has ERCOT's 96 * 2 kWh on one of its two days."""
    year = "active from 2024-01-01 through 2024-12-31"
    assert found(
        compared, [2, 3, 4], "kind", "first_day", "last_day", "our_value", "ercot_value", "mwh_at_stake"
    ) == [
        ("only_ours", JULY[0], JULY[3], year, "", ""),
        ("only_ercot", JULY[0], JULY[3], "", year, 0.04),
        ("dates", JULY[2], JULY[3], year, "de_energized from 2024-07-12 through 2024-12-31", 0.192),
    ]
    assert found(compared, [4], "detail")[0][0].endswith("Days with meter data: 1")


def test_each_code_is_one_row_for_all_of_its_days(compared):
    assert found(compared, [5, 6], "kind", "first_day", "last_day", "our_value", "ercot_value") == [
        ("loss_code", JULY[0], JULY[3], "B", "A"),
        ("settlement_point", JULY[0], JULY[0], "LZ_WEST", "LZ_HOUSTON"),
        ("lse", JULY[0], JULY[3], "L1", "L2"),
        ("profile_id", JULY[0], JULY[3], "RESLOWR_COAST_IDR_WS_NOTOU", MONTHLY_HOME),
        ("ufe_zone", JULY[0], JULY[3], "U1", "U2"),
    ]


def test_a_shifted_day_differs_though_its_total_does_not(compared):
    assert found(
        compared, [7], "kind", "first_day", "our_value", "ercot_value", "mwh_at_stake", "detail"
    ) == [
        ("export_usage", JULY[3], "", "192.0000 kWh", 0.192, "We have no such record"),
        (
            *("interval_usage", JULY[0], "100.0000 kWh", "100.0000 kWh", 0.008),
            "Intervals that differ: 2. Interval 1 has 5.0000 kWh against 1.0000",
        ),
        ("interval_usage", JULY[1], "96.0000 kWh", "", 0.096, "ERCOT has no such record"),
    ]


def test_reads_are_paired_by_their_start_or_their_stop(compared):
    """On 4 of 30 days, 8 differs by 100 kWh taken and 20 sent, and 10 by 70. 9 takes 10 a day on both sides."""
    assert found(compared, [8, 9, 10], "first_day", "last_day", "mwh_at_stake", "detail") == [
        ("2024-07-01", "2024-07-30", 0.016, "Days compared: 4"),
        ("2024-07-01", "2024-07-10", 0, "Days compared: 1"),
        ("2024-07-10", "2024-07-20", 0, "Days compared: 4"),
        ("2024-07-01", "2024-07-30", 0.009333333, "ERCOT has no such read. Days compared: 4"),
    ]


def test_a_day_of_a_read_is_at_stake_once(compared):
    """14 takes 10 a day against 11, and is ours on two days. 15 takes 10 against 12, in reads that are no pair."""
    assert found(compared, [14, 15], "kind", "mwh_at_stake") == [
        ("dates", 0.022),
        ("read_usage", 0.002),
        ("read_usage", 0),
        ("read_usage", 0.008),
    ]


def test_of_reads_that_overlap_only_the_one_in_effect_is_at_stake(compared):
    """Ours of 200 a day displaces the one of 100 that both sides have. Ours of 900 was received before both."""
    assert found(compared, [16], "first_day", "mwh_at_stake") == [("2024-07-06", 0.4), ("2024-07-08", 0)]


def test_of_a_read_that_is_split_the_part_that_differs_is_at_stake(compared):
    """Both sides have 100 a day until 10 July. On the three days after it, one has 200."""
    assert found(compared, [17, 18], "first_day", "mwh_at_stake") == 2 * [("2024-07-01", 0), (JULY[1], 0.3)]


def test_a_company_differs_though_each_side_has_its_own_names(compared):
    assert found(compared, [11, 12, 13], "esi_id", "kind", "our_value", "ercot_value") == [
        (esi(11), "tdsp", "ONCOR", "4")
    ]
    assert compared.warnings == [
        "Our TDSP 'CNP' was taken for ERCOT's '4'. Premises with both: 2.",
        "Our TDSP 'ONCOR' was taken for ERCOT's '3'. Premises with both: 13.",
    ]


def test_each_value_leads_to_its_line_of_its_file(sides, compared):
    rows = found(compared, range(11), "esi_id", "our_file", "our_line", "ercot_file", "ercot_line")
    places = [
        (esi_id, Path(path), int(line), side)
        for esi_id, *both in rows
        for side, path, line in zip(sides, both[::2], both[1::2], strict=True)
        if path
    ]

    # Of 15 differences, 5 have a value on one side only.
    assert len(places) == 25
    for esi_id, path, line, side in places:
        assert (path.parents[1], esi_id in path.read_text().splitlines()[line - 1]) == (side.parent, True)


def test_a_difference_has_the_deadlines_of_its_first_compared_day(compared):
    """10 July + 55 is 3 September, and + 180 is 6 January. New Year and two days of Christmas are no Business Days."""
    assert found(
        compared, [2, 8], "next_run_type", "next_run_day", "last_dispute_day", "last_adr_day"
    ) == 2 * [("final", "2024-09-03", "2024-12-03", "2025-02-20")]


def test_the_calendar_in_ercots_workspace_gives_the_deadlines(compared):
    assert found(compared, [4], "kind", "last_dispute_day", "last_dispute_day_source") == [
        ("dates", "2024-12-05", "ercot_calendar")
    ]


def test_a_difference_whose_first_day_is_past_dispute_gives_the_first_that_is_not(sides, tmp_path):
    """The true-ups of 10 to 13 July are on 6 to 9 January, so their disputes close on 3 to 6 December."""
    done = ercot_das.compare(*sides, **PERIOD | {"today": "2024-12-04"}, out=tmp_path)

    assert found(done, [2, 4, 5], "kind", "last_dispute_day", "first_open_day", "open_until_day") == [
        ("only_ours", "2024-12-03", JULY[1], "2024-12-04"),
        ("dates", "2024-12-05", JULY[2], "2024-12-05"),
        ("loss_code", "2024-12-03", JULY[1], "2024-12-04"),
        ("settlement_point", "2024-12-03", "", ""),
    ]
    assert {each.kind: (each.is_overdue, str(each.open_until_day)) for each in done.findings}.items() >= {
        "only_ours": (True, "2024-12-04"),
        "dates": (False, "2024-12-05"),
        "settlement_point": (True, "None"),
    }.items()


def test_the_result_does_not_depend_on_the_batches(sides, compared, tmp_path, monkeypatch):
    monkeypatch.setattr("ercot_das.comparison.build._BYTES_A_RECORD", 10**12)

    assert ercot_das.compare(*sides, **PERIOD, out=tmp_path).file.read_text() == compared.file.read_text()


def test_a_table_that_one_side_never_loaded_is_not_compared(sides, tmp_path):
    ours = write_sides()[0]
    del ours.tables["interval_usage"], ours.tables["meter_reads"]

    done = ercot_das.compare(ours.load(tmp_path), sides[1], **PERIOD, out=tmp_path, format="xlsx")

    assert sum("is not compared" in warning for warning in done.warnings) == 2
    assert [each.kind for each in done.findings if "usage" in each.kind] == []
    assert done.file == tmp_path / "rpt_extract_variances.xlsx"


def test_nothing_to_compare_is_not_taken_for_agreement(sides, tmp_path):
    stranger = Scenario()
    stranger.premise(99, START, END)
    late = {"from_day": "2024-07-14", "to_day": "2024-07-15", "today": "2025-06-01"}

    done = ercot_das.compare(sides[0], stranger.load(tmp_path), **late, out=tmp_path)

    assert done.warnings[-2:] == [
        "Neither side has interval usage on 2024-07-15.",
        "No premise is active on both sides. Are these the right workspaces?",
    ]
    assert [each.is_overdue for each in done.findings] == [True, True]
    with pytest.raises(ercot_das.UserError, match="Neither side has a premise active on 2014-07-10"):
        ercot_das.compare(*sides, from_day="2014-07-10", to_day="2014-07-10", out=tmp_path)


def test_there_must_be_two_workspaces_with_premises(sides, tmp_path):
    empty = Scenario()
    empty.represented("L1")

    for other, message in [(sides[0], "are one folder"), (empty.load(tmp_path), "holds no service_history")]:
        with pytest.raises(ercot_das.UserError, match=message):
            ercot_das.compare(sides[0], other, **PERIOD, out=tmp_path / "out")
