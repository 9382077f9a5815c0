"""Costs, deadlines, the star and the workbook, on a market small enough to work out by hand."""

import re
import shutil
import zipfile
from datetime import date, datetime
from hashlib import md5

import duckdb
import pytest

import ercot_das
from scenario import Marts, Scenario, days, esi, report, settle
from stored_workspace import DAY, copy_to
from workbooks import sheet, summary

pytestmark = pytest.mark.slow

SETTLED, AUTUMN, ACCRUED, UNPRICED = days("2024-11-02", "2024-11-05")
OURS, OTHER, NAME = '=1+"A"', "OTHER_LSE", "<r>B&C</r>"
SEGMENT = {"qse": "Q1", "settlement_point": "LZ_HOUSTON", "ufe_zone": "U1", "loss_code": "A", "tdsp": "WIRES"}
PROFILE = "RESLOWR_COAST_IDR_WS_NOTOU"


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    """In each interval each LSE has 0.38 MWh of load, 0.12 of losses and, where it is known, 0.05 of UFE.

    The price is $20, and $100 in the repeated hour. The fee goes from $0.50 to $1 on the day of that hour.
    """
    market = Scenario()
    market.represented(OURS, OTHER)
    market.losses(SETTLED, UNPRICED, tlf=0.05, dlf=0.2)
    market.profile(SETTLED, UNPRICED, 380)
    for number, lse in enumerate([OURS, OTHER], 1):
        market.premise(number, "2024-01-01", "2025-01-01", lse=lse)
        market.premise(number, AUTUMN, lse=lse)
        for day in (SETTLED, AUTUMN, UNPRICED):
            market.usage(number, day, 380)
        ercots = {"run_type": "initial", "stage": "load", "lse": lse, "profile_id": PROFILE}
        market.add_wide("ercot_segments", SETTLED, 0.37, **SEGMENT, **ercots)
    market.premise(1, "2025-01-01", "2026-01-01", lse=OURS, loss_code="B")
    for day in (SETTLED, AUTUMN):
        market.generation(day, 1.1)
    for day, prices in {SETTLED: 20, AUTUMN: 8 * [20] + 4 * [100] + 88 * [20], ACCRUED: 20}.items():
        market.add_wide("prices", day, prices, settlement_point="LZ_HOUSTON", point_type="LZEW")
    market.add("admin_fee_rates", start_date="2020-01-01", fee_usd_per_mwh=0.5)
    market.add("admin_fee_rates", start_date=AUTUMN, fee_usd_per_mwh=1)
    market.add("participant_names", participant_role="lse", participant=OURS, participant_name=NAME)
    loaded = market.load(tmp_path_factory.mktemp("it's [a] month"))
    settle(loaded, SETTLED, AUTUMN, "BC", esi_id_days="always")
    settle(loaded, ACCRUED, UNPRICED, "accrual", scope="losses_only")
    report(loaded, today="2024-11-08")
    return loaded


@pytest.fixture(scope="module")
def reports(workspace):
    return Marts(workspace / "reports")


@pytest.fixture(scope="module")
def exported(workspace):
    return ercot_das.export(workspace, out=workspace.parent / "all.xlsx", lse=OURS, to_day="2024-11-06")


def charted(file):
    with zipfile.ZipFile(file) as book:
        return re.findall(r"<c:tx><c:v>(\w+)", book.read("xl/charts/chart1.xml").decode())


def test_each_day_is_priced_at_its_basis_and_its_rate(reports):
    """A day's prices add up to 96 * 20 = 1,920, and on the long day to 1,920 + 4 * 100 = 2,320."""
    assert reports.rows(f"""
        select basis, energy_mwh, energy_usd, load_usd, loss_usd, ufe_usd, admin_fee_usd, total_usd
        from rpt_load_costs where lse = '{OURS}' order by operating_day""") == [
        ("aml", 52.8, 1056, 729.6, 230.4, 96, 26.4, 1082.4),
        ("aml", 55, 1276, 881.6, 278.4, 116, 55, 1331),
        ("nlal", 48, 960, 729.6, 230.4, None, 48, 1008),
        ("nlal", 48, None, None, None, None, 48, None),
    ]
    assert reports.rows(
        f"select energy_usd from rpt_segment_costs where lse = '{OURS}' order by operating_day"
    ) == [(1056,), (1276,), (960,), (None,)]


def test_rtaml_is_the_aml_of_both_lses_of_the_qse(workspace, reports):
    query = "select distinct qse, settlement_point, aml_mwh from fct_{}qse_settlement_point_intervals order by all"
    rtaml = ("Q1", "LZ_HOUSTON", 1.1)

    assert Marts(workspace / "published" / "BC").rows(query.format("")) == [rtaml]
    assert reports.rows(query.format("latest_")) == [rtaml, ("Q1", "LZ_HOUSTON", None)]


def test_the_deadlines_count_business_days(reports):
    """2 November + 5 is Thursday the 7th, + 55 Friday 27 December, and + 180 Thursday 1 May.

    Fifteen weekdays from the 7th end on Thanksgiving, and the day after is a holiday too. April has none.
    """
    assert reports.rows(
        f"""select columns(lambda name: name != 'operating_day' and name not like '%source')
        from rpt_deadlines where operating_day = '{SETTLED}'"""
    ) == [
        (
            *("2024-11-07", "2024-12-27", "2025-05-01", "final", "2024-12-27"),
            *("2024-12-02", "2025-04-02", "2025-05-15", "2025-06-15"),
        )
    ]
    # A run that is due today is still to come.
    assert reports.rows(
        f"select next_run_type, next_run_day from rpt_deadlines where operating_day = '{AUTUMN}'"
    ) == [("initial", "2024-11-08")]


def test_kept_days_follow_the_next_run_a_new_rate_plain_prices_and_ercots_calendar(workspace, tmp_path):
    copy = shutil.copytree(workspace, tmp_path / "workspace", symlinks=True)
    dates = "select distinct next_run_type, next_run_day, last_dispute_day from rpt_ercot_variance"
    assert Marts(copy / "reports").rows(dates) == [("final", "2024-12-27", "2025-04-02")]
    assert report(copy, today="2024-12-28").rows(dates) == [("true_up", "2025-05-01", "2025-04-02")]

    later = Scenario()
    later.add("admin_fee_rates", start_date=UNPRICED, fee_usd_per_mwh=2)
    later.add_wide("prices", ACCRUED, 99, settlement_point="LZ_HOUSTON", point_type="LZ")
    later.add_wide("prices", UNPRICED, 10, settlement_point="LZ_HOUSTON", point_type="LZ")
    piece = {"settlement_point": "LZ_HOUSTON", "point_type": "LZEW", "interval_number": 7, "price": 110}
    later.add("price_pieces", operating_day=UNPRICED, **piece)
    announced = {"statement_day": "2024-11-07", "last_dispute_day": "2025-04-01"}
    later.add("statement_dates", operating_day=SETTLED, run_type="initial", **announced)
    later.load(tmp_path)
    stale = ercot_das.export(copy, out=tmp_path / "stale.xlsx", lse=OURS, to_day=ACCRUED)
    fees = f"select admin_fee_usd from rpt_load_costs where lse = '{OURS}' order by operating_day"

    assert [warning[:26] for warning in stale.warnings] == ["Files or runs have changed"]
    assert report(copy, today="2024-12-28").rows(fees) == [(26.4,), (55,), (48,), (96,)]

    # 0.5 MWh an interval, at 95 x 10 + 110.
    for costs in ("rpt_load_costs", "rpt_segment_costs"):
        assert Marts(copy / "reports").rows(f"""select energy_usd, plain_price_intervals from {costs}
            where lse = '{OURS}' and operating_day >= '{ACCRUED}' order by operating_day""") == [
            (960, 0),
            (530, 95),
        ]
    book = ercot_das.export(copy, out=tmp_path / "new.xlsx", lse=OURS)
    plain = f"LZ_HOUSTON is priced at its plain price (LZ) in some or all intervals of {UNPRICED}."
    assert (plain in book.warnings[0], plain in (copy / "reports/index.html").read_text()) == (True, True)
    assert sheet(book.file, "Days", "Plain prices") == [(0,), (0,), (0,), (95,)]
    assert sheet(book.file, "Variances", "Dispute by", "That date rests on") == [
        (date(2025, 4, 1), "ERCOT's calendar")
    ]


def test_the_summary_tells_of_a_retired_run_and_a_deadline_that_has_passed(workspace, tmp_path):
    copy = shutil.copytree(workspace, tmp_path / "workspace", symlinks=True)
    report(copy, today="2025-04-03")
    ercot_das.retire(copy, run_id="accrual")

    found = summary(ercot_das.export(copy, out=tmp_path / "late.xlsx", lse=OURS).file)

    assert {
        "The run accrual has since been retired, and its figures no longer count.",
        f"As of 2025-04-03, it is too late to dispute some or all variances of {SETTLED}.",
    } <= found.keys()
    assert [line for line in found if "next last date" in line] == []
    assert found["Differs, initial"] == [0.96, 19.2, 1]
    assert "AML of 2 of the 4 days" in (copy / "reports" / "index.html").read_text()


def test_a_run_of_the_first_release_gets_costs_and_a_workbook(tmp_path):
    """Its LSE has 1.25 MWh of AML in each of 96 intervals."""
    workspace, prices = copy_to(tmp_path), Scenario()
    prices.add_wide("prices", DAY, 10, settlement_point="LZ_HOUSTON")
    prices.load(tmp_path)

    done = ercot_das.export(workspace, out=tmp_path / "old.xlsx")

    assert sheet(done.file, "Days", "Energy, MWh", "Energy, $", "Fee, $") == [(120, 1200, "")]
    assert done.warnings == [f"The administration fee has no rate on {DAY}. Load admin_fee_rates."]
    with duckdb.connect() as db:
        db.execute((workspace / "reports" / "views.sql").read_text())
        rtaml = "select sum(aml_mwh) from fct_{}qse_settlement_point_intervals"
        assert [db.sql(rtaml.format(kind)).fetchall() for kind in ("", "latest_")] == [[(None,)], [(120,)]]


def test_each_fact_finds_one_row_of_each_dimension(workspace):
    dimensions = {"interval_key": "intervals", "segment_key": "segments", "esi_id": "premises"}
    dimensions |= {"operating_day": "days", "run_id": "runs"}
    with duckdb.connect() as db:
        db.execute((workspace / "reports" / "views.sql").read_text())
        for fact in (folder.name for folder in (workspace / "reports").glob("fct_*")):
            columns = db.table(fact).columns
            assert ("interval_key" in columns) == ("interval_number" in columns)
            for key in dimensions.keys() & columns:
                joined = db.sql(f"from {fact} inner join dim_{dimensions[key]} using ({key})")
                assert len(joined) == len(db.table(fact)), (fact, key)
        views = {name for (name,) in db.sql("show tables").fetchall()}

    assert views == {
        folder.name for folder in (*workspace.glob("reports/*/"), *workspace.glob("published/*/*/"))
    }


def test_the_keys_are_made_of_the_rows_own_values(reports):
    codes = ["Q1", OURS, "LZ_HOUSTON", "U1", PROFILE, "A", "WIRES", "retail", "actual"]

    assert reports.rows(f"""select interval_key, segment_key from fct_latest_load_segment_intervals
        where lse = '{OURS}' and operating_day = '{AUTUMN}' and interval_number = 9""") == [
        (20241103009, md5("\x1f".join(codes).encode()).hexdigest()[:16])
    ]
    assert reports.rows("select esi_id, start_date, loss_code from dim_premises order by 1") == [
        (esi(1), "2025-01-01", "B"),
        (esi(2), ACCRUED, "A"),
    ]


def test_the_summary_adds_up_settled_and_accrued_days(workspace, tmp_path):
    done = ercot_das.export(workspace, out=tmp_path / "priced.xlsx", lse=OURS, to_day=ACCRUED)
    found = summary(done.file)

    assert done.warnings == []
    assert [
        found[name][:2] for name in ("Metered and estimated load", "Losses", "UFE", "Energy", "Total")
    ] == [[110.96, 2340.8], [35.04, 739.2], [9.8, 212], [155.8, 3292], [155.8, 3421.4]]
    assert [found[name] for name in ("Settled, on AML", "Accrued, on NLAL")] == [
        [107.8, 2413.4, 2],
        [48, 1008, 1],
    ]
    assert {
        f"Load and cost of {OURS} ({NAME})",
        f"Accrued on NLAL, with no UFE yet: {ACCRUED}.",
        "As of 2024-11-08, the next last date to dispute a variance is 2024-12-02, in time for the final.",
    } <= found.keys()
    assert charted(done.file) == ["Load", "Losses", "UFE", "Fee"]


def test_a_missing_price_or_day_is_never_a_zero(exported):
    assert summary(exported.file)["Total"] == [203.8, "", ""]
    assert sheet(exported.file, "Days", "Day", "Basis", "Total, $")[-2:] == [
        (date(2024, 11, 5), "Accrued, on NLAL", ""),
        (date(2024, 11, 6), "No load settled", ""),
    ]
    assert [re.search(r"no \w+ on \S+\d", warning)[0] for warning in exported.warnings] == [
        "no load on 2024-11-06",
        f"no price on {UNPRICED}",
    ]
    assert set(exported.warnings) <= summary(exported.file).keys()
    assert charted(exported.file) == ["Load", "Losses", "UFE"]


def test_the_long_day_has_hour_ending_2_twice(exported):
    hours = sheet(exported.file, "Hours", "Day", "Hour ending", "Repeated hour", "Energy, MWh", "Energy, $")
    autumn = [row[1:] for row in hours if str(row[0]) == AUTUMN]

    assert (len(autumn), autumn[-1][0]) == (25, 24)
    assert autumn[1:4] == [(2, "N", 2.2, 44), (2, "Y", 2.2, 220), (3, "N", 2.2, 44)]


def test_a_variance_leads_to_its_premise_and_its_line(exported):
    """ERCOT has 0.01 MWh less in each of 96 intervals."""
    assert sheet(exported.file, "Variances", "Variance", "Finding", "Net, MWh", "Net, $", "Dispute by") == [
        (1, "Load differs", 0.96, 19.2, date(2025, 4, 2))
    ]
    assert sheet(exported.file, "Premises", "Variance", "ESI ID", "File", "Line") == [
        (1, esi(1), "interval_usage.csv", 2)
    ]
    assert sheet(exported.file, "Estimates", "ESI ID", "Method", "Estimated, MWh") == [
        (esi(1), "default_profile", 36.48)
    ]
    assert sheet(exported.file, "Runs", "Run", "As of, Central") == [
        (run, datetime(2029, 12, 31, 18)) for run in ("BC", "accrual")
    ]


def test_the_workbook_has_no_other_lse_and_no_formula(exported):
    with zipfile.ZipFile(exported.file) as book:
        parts = {name: book.read(name).decode() for name in book.namelist()}
    text = "".join(parts.values())

    assert set(sheet(exported.file, "Exceptions", "Kind", "ESI ID or other subject")) == {
        ("abnormal_loss_factor", "DLF WIRES A"),
        ("incomplete_weather", "COAST"),
        ("large_default_share", OURS),
        ("service_overlap", esi(1)),
    }
    assert [word for word in (OTHER, esi(2), "<f>") if word in text] == []
    assert ("xl/charts/chart1.xml" in parts, text.count('state="frozen"')) == (True, len(exported.rows))


def test_an_exception_goes_to_the_lse_whose_record_or_segment_it_is_about(tmp_path):
    """Ours is displaced from premise 2. The other LSE alone has a premise in the west, and with loss code B."""
    market = Scenario()
    market.represented(OURS, OTHER)
    market.losses(SETTLED, SETTLED, tlf=0.05, dlf=0.2)
    market.add_wide("posted_dlf", SETTLED, 0.2, tdsp="WIRES", loss_code="B", basis="actual")
    market.profile(SETTLED, SETTLED, 1)
    market.add_wide("load_profiles", SETTLED, 1, profile_type="RESLOWR", weather_zone="WEST")
    for number in (1, 2):
        market.premise(number, "2024-01-01", "2025-01-01", lse=OURS)
    market.premise(2, SETTLED, lse=OTHER, loss_code="B", profile_id=PROFILE.replace("COAST", "WEST"))
    loaded = market.load(tmp_path)
    settle(loaded, SETTLED, SETTLED, "accrual", scope="losses_only")

    files = [
        ercot_das.export(loaded, out=tmp_path / f"{n}.xlsx", lse=lse).file
        for n, lse in enumerate([OURS, OTHER])
    ]

    assert [
        {subject for (subject,) in sheet(file, "Exceptions", "ESI ID or other subject")} for file in files
    ] == [
        {OURS, "DLF WIRES A", "COAST", esi(2)},
        {OTHER, "DLF WIRES B", "WEST"},
    ]


def test_a_sheet_that_is_cut_off_says_so(workspace, tmp_path, monkeypatch):
    monkeypatch.setattr("ercot_das.workbook.book.MOST_ROWS", 24)

    done = ercot_das.export(workspace, out=tmp_path / "cut.xlsx", lse=OURS, from_day=AUTUMN, to_day=AUTUMN)

    assert (done.rows["Hours"], done.warnings) == (
        24,
        ["The sheet Hours has only its first 24 rows. Export fewer days."],
    )


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "Choose with --lse"),
        ({"lse": NAME}, re.escape(f"by its code: {OURS} ({NAME}), {OTHER}.")),
        ({"lse": OURS, "from_day": "2025-01-01"}, "They cover 2024-11-02 to 2024-11-05"),
        ({"refused": True}, "must end in .csv"),
    ],
)
def test_a_request_that_cannot_be_met_leaves_the_old_file(workspace, tmp_path, options, message):
    (file := tmp_path / "old.xlsx").write_text("old")

    with pytest.raises(ercot_das.UserError, match=message):
        ercot_das.export(workspace, out=file, **options)

    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
