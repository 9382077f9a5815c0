"""What each customer cost, and the watch list, with figures worked by hand. Losses make NLAL 2.5 times the load."""

import shlex
import zipfile
from datetime import date

import pytest

import ercot_das
from commands import in_process
from page_parts import section
from scenario import MONTHLY_HOME, PLANT, Marts, Scenario, days, esi, settle
from workbooks import sheet, summary

pytestmark = pytest.mark.slow

ACME, BOLT, COG = "=Acme", "Bolt & O'Nut {{ x }}", "Cog"
PLAIN, NEGATIVE, AUTUMN, SPRING = "2024-11-01", "2024-11-02", "2024-11-03", "2024-03-10"
FIRST_WATCHED, LAST_WATCHED = "2024-10-21", "2024-10-31"
UNKNOWN = 99


def with_customers(market):
    market.premise(1, PLAIN, AUTUMN)
    market.premise(2, PLAIN, AUTUMN)
    market.premise(3, PLAIN, AUTUMN, lse="L2", settlement_point="LZ_WEST")
    market.usage(1, PLAIN, 999, received_at="2024-11-02")
    market.usage(1, PLAIN, 100, received_at="2024-11-03")
    market.usage(1, PLAIN, 888, received_at="2024-11-04", sender="ELSEWHERE")
    market.usage(1, PLAIN, 777, received_at="2024-12-31")
    market.usage(1, NEGATIVE, 100)
    for day, load, exports in [(PLAIN, 300, 100), (NEGATIVE, 0, 300)]:
        market.usage(2, day, load)
        market.usage(2, day, exports, "generation")

    for day, proxy_day in [(AUTUMN, "2024-10-27"), (SPRING, "2024-03-03")]:
        market.premise(4, day, profile_id=PLANT)
        market.usage(4, proxy_day, list(range(1, 97)))
        market.usage(4, day, 2, "generation")
    market.premise(5, AUTUMN, profile_id="RESLOPV_COAST_NIDR_NWS_NOTOU")
    market.read(5, AUTUMN, "2024-11-04", 200, generation_kwh=16)
    market.profile(AUTUMN, AUTUMN, 1, "RESLOPV")
    market.premise(6, AUTUMN, profile_id=MONTHLY_HOME)
    market.read(6, "2024-10-01", "2024-10-02", 288)
    market.premise(7, AUTUMN, profile_id=MONTHLY_HOME)


def with_watched(market):
    def history(number, kwh, odd, first="2024-10-07", stop=PLAIN):
        market.premise(number, first, stop)
        for day in days(first, LAST_WATCHED):
            if (each := odd.get(day, kwh)) is not None:
                market.usage(number, day, each)

    # One odd day moves no median.
    history(11, 1, {"2024-10-15": 9, "2024-10-22": 0, "2024-10-23": 0})
    # Its usual 4.8 kWh are too few for a zero, and ten times as much is only 43.2 above it.
    history(12, 0.05, {"2024-10-22": 0, "2024-10-24": 0.5})
    history(13, 0.1, {"2024-10-24": 1, "2024-10-26": 0.99})
    # Six days are too few for a usual one. Seven are enough, though they are two weeks ago.
    history(14, 1, {FIRST_WATCHED: 0}, first="2024-10-15")
    history(15, 1, dict.fromkeys(days("2024-10-08", "2024-10-20")) | {FIRST_WATCHED: 0}, first="2024-10-01")
    history(16, 2, dict.fromkeys(days(FIRST_WATCHED, "2024-10-27")))
    market.read(16, "2024-10-01", PLAIN, 5000)
    history(17, 2, dict.fromkeys(days(FIRST_WATCHED, "2024-10-26")))

    market.premise(18, FIRST_WATCHED, PLAIN, status="de_energized", lse="L2")
    market.usage(18, FIRST_WATCHED, 0.5)
    market.usage(18, "2024-10-22", 0)
    # The second read may be of the days before the meter was turned off.
    for number, start in [(19, "2024-10-25"), (20, "2024-10-15")]:
        market.premise(number, FIRST_WATCHED, PLAIN, status="de_energized", profile_id=MONTHLY_HOME)
        market.read(number, start, "2024-10-27", 80)


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    """After the runs come the list and a backdated correction. Files that they used are withdrawn, and two restored."""
    folder, market, west, later = tmp_path_factory.mktemp("customers"), Scenario(), Scenario(), Scenario()
    market.represented("L1", "L2")
    market.profile("2024-10-01", AUTUMN, 1)
    for day in [SPRING, *days(FIRST_WATCHED, AUTUMN)]:
        market.losses(day, day, tlf=0.2, dlf=0.5)
        market.generation(day, 1.1)
        if day != SPRING:
            prices = [100] + 95 * [20] if day == PLAIN else 25
            market.add_wide("prices", day, prices, settlement_point="LZ_HOUSTON")
            market.add_wide("prices", day, 40, settlement_point="LZ_WEST")
    with_customers(market)
    with_watched(market)
    for day in (PLAIN, NEGATIVE):
        west.usage(3, day, 100)
    workspace = market.load(folder)
    west.load(folder, "west")
    settle(workspace, FIRST_WATCHED, AUTUMN, "autumn", as_of="2024-12-01")
    settle(workspace, SPRING, SPRING, "spring", as_of="2024-12-01", scope="losses_only", negative_load="keep")

    later.usage(1, PLAIN, 666, received_at="2024-11-05")
    later.load(folder, "later")
    restored = [folder / "files" / f"{table}.csv" for table in ("interval_usage", "load_profiles")]
    ercot_das.withdraw([folder / "west" / "interval_usage.csv", *restored], workspace)
    assert ercot_das.load(restored, workspace).ok
    rows = [
        (1, ACME),
        (3, ACME),
        (2, BOLT),
        (4, COG),
        (5, "Solar"),
        (6, "Read"),
        (7, "Unread"),
        (UNKNOWN, COG),
    ]
    lines = [f"{esi(number)},2024-01-01,,{name}" for number, name in rows] + [f"{esi(3)},{NEGATIVE},,{BOLT}"]
    (folder / "customers.csv").write_text("\n".join(["esi_id,start_date,stop_date,customer", *lines]))
    loaded = in_process("load", folder / "customers.csv", "--workspace", workspace)
    assert (loaded.returncode, f"line 9 has the ESI ID {esi(UNKNOWN)}" in loaded.stdout) == (0, True)
    return workspace


@pytest.fixture(scope="module")
def reported(workspace):
    return ercot_das.report(workspace, as_of="2024-12-15", settings={"watch_look_back_days": 20})


@pytest.fixture(scope="module")
def reports(reported):
    return Marts(reported.folder)


def intervals(reports, day, customer, *numbers, columns="load_mwh"):
    return reports.rows(f"""select {columns} from fct_customer_cost_intervals
        where operating_day = '{day}' and customer = $${customer}$$ and interval_number in {list(numbers)}
        order by interval_number, lse""")


def test_a_customer_has_what_the_run_used_whatever_has_come_or_gone_since(reports):
    """Load is 0.4 MWh, NLAL 1 and generation 1.1, so AML is 2.75 times the load."""
    stages = "lse, basis, load_mwh, nlal_mwh, aml_mwh, estimated_mwh, shaped_mwh, energy_usd"

    assert intervals(reports, PLAIN, ACME, 1, columns=stages) == [
        ("L1", "aml", 0.1, 0.25, 0.275, 0, 0, 27.5),
        ("L2", "aml", 0.1, 0.25, 0.275, 0, 0, 11),
    ]
    assert intervals(reports, PLAIN, BOLT, 2, columns=stages) == [("L1", "aml", 0.2, 0.5, 0.55, 0, 0, 11)]


def test_the_premises_of_a_negative_segment_count_as_it_does(reports):
    stages = "load_mwh, nlal_mwh, aml_mwh"

    assert intervals(reports, NEGATIVE, ACME, 1, columns=stages) == [(0.1, 0, 0)]
    # Bolt's later period takes the western premise over.
    assert intervals(reports, NEGATIVE, BOLT, 1, columns=stages) == [(-0.3, 0, 0), (0.1, 0.25, 1.1)]
    # The spring's run keeps a negative load, and has neither UFE nor prices.
    assert intervals(reports, SPRING, COG, 1, 3, columns=f"basis, {stages}, energy_usd") == [
        ("nlal", -0.001, -0.001, None, None),
        ("nlal", 0.001, 0.0025, None, None),
    ]


def test_every_method_follows_both_changes_of_the_clocks(reports):
    """The proxy day has 1 to 96 kWh, and 2 are exported. 11:00 is the autumn day's 49th interval."""
    both = "load_mwh, estimated_mwh"

    assert intervals(reports, AUTUMN, COG, 8, 9, 100) == [(0.006,), (0.003,), (0.094,)]
    assert intervals(reports, SPRING, COG, 8, 9, 92, 93, columns=both) == [
        (mwh, mwh) for mwh in (0.006, 0.011, 0.094)
    ]
    assert intervals(reports, AUTUMN, "Solar", 48, 49, 64, 65, columns=both) == [
        (mwh, 0) for mwh in (0.002, 0.001, 0.001, 0.002)
    ]
    assert intervals(reports, AUTUMN, "Read", 100, columns=both) == [(0.003, 0.003)]
    assert intervals(reports, AUTUMN, "Unread", 100, columns=both) == [(0.001, 0.001)]


def test_a_month_has_its_weighted_price_its_peak_and_its_on_peak_share(reports):
    """Houston's prices add up to 2,000 and the West's to 3,840, each for 0.275 MWh. The Saturday adds only load."""
    assert reports.rows(f"""select day_count, load_mwh, energy_mwh, energy_usd, load_weighted_usd_per_mwh, peak_mw,
        on_peak_share from rpt_customer_months where customer = '{ACME}'""") == [
        (2, 28.8, 52.8, 1606, pytest.approx(1606 / 52.8), 0.8, pytest.approx(12.8 / 28.8))
    ]


def test_a_premise_that_is_unknown_gets_a_warning(reported):
    [warning] = [said for said in reported.warnings if "customers" in said]

    assert f"lacks 1 of the premises in customers, which so cost nothing: {esi(UNKNOWN)} of 'Cog'" in warning
    assert esi(UNKNOWN) in section(reported.page, "customers")


def test_an_old_row_that_would_take_a_later_customers_load_gets_a_warning(workspace, tmp_path):
    (file := tmp_path / "customers.csv").write_text(f"esi_id,start_date,customer\n{esi(3)},2024-01-01,{ACME}")

    [warning] = ercot_das.load(file, workspace, dry_run=True).warnings

    assert (
        f"line 2 takes the ESI ID {esi(3)} from {BOLT!r}, whose period starts later, on {NEGATIVE}" in warning
    )


def test_the_page_says_what_it_does_not_cover(reported):
    assert "MWh belong to no listed customer" in section(reported.page, "customers")
    assert "made with watch_look_back_days=20" in section(reported.page, "watch_list")
    assert "No day has been compared" in section(reported.page, "to_dispute")


def test_a_customers_workbook_covers_its_lses_and_has_nothing_of_anyone_else(workspace, reports, tmp_path):
    done = ercot_das.export(workspace, out=(file := tmp_path / "acme.xlsx"), customer=ACME)

    assert done.rows == {"Days": 2, "Hours": 72, "Premises": 2}
    assert summary(file)["Total"] == [2, 28.8, 52.8]
    assert f"Load and cost of {ACME}" in summary(file)
    assert any("may settle all of them at 0" in line for line in summary(file))
    assert sheet(file, "Days", "Day", "Energy, $", "Peak, kW") == [
        (date(2024, 11, 1), 1606, 800),
        (date(2024, 11, 2), 0, 400),
    ]
    assert sheet(file, "Hours", "Load zone", "Energy, $")[:2] == [("LZ_HOUSTON", 44), ("LZ_WEST", 44)]
    assert sheet(file, "Premises", "ESI ID", "LSE", "Days", "Load, MWh", "Energy, $") == [
        (esi(1), "L1", 2, 19.2, 550),
        (esi(3), "L2", 1, 9.6, 1056),
    ]
    with zipfile.ZipFile(file) as book:
        text = "".join(book.read(name).decode() for name in book.namelist())
    assert [word for word in ("Bolt", COG, esi(2), esi(UNKNOWN), "<f>", "withdrawn") if word in text] == []
    assert "has since been withdrawn" in done.warnings[0]


def test_a_day_with_no_premise_in_service_is_not_one_that_is_still_to_come(workspace, reports, tmp_path):
    done = ercot_das.export(
        workspace, out=tmp_path / "a.xlsx", customer=" Solar ", from_day=PLAIN, to_day=AUTUMN
    )

    assert f"You had no premise in service on {PLAIN} to {NEGATIVE}." in summary(done.file)
    assert not any("no figures yet" in warning for warning in done.warnings)


def test_a_customers_month_says_what_it_lacks(workspace, reports, tmp_path):
    done = ercot_das.export(workspace, out=(file := tmp_path / "cog.xlsx"), customer=COG, month="2024-03")

    assert (done.rows["Days"], done.rows["Hours"]) == (31, 23)
    assert sheet(file, "Premises", "ESI ID", "Days", "Energy, $") == [(esi(4), 1, ""), (esi(UNKNOWN), 0, "")]
    for said, words in zip(
        done.warnings, ["There are no figures yet for", "A price is missing", esi(UNKNOWN)], strict=False
    ):
        assert words in said and said in summary(file)


@pytest.mark.parametrize(
    ("words", "status", "said"),
    [
        (["export", "--customer", "cog"], 2, "The nearest names are 'Cog'"),
        (["export", "--customer", COG, "--lse", "L1"], 2, "takes no --lse"),
        (["export", "--customer", COG, "--month", "2024-10"], 1, f"It has some on {SPRING}"),
        (["report", "--set", "watch_usual_days=2.5"], 2, "a whole number of days"),
        (["report", "--set", "spike=5"], 2, "watch_spike_times"),
        (["report", "--set", "watch_spike_times=ten"], 2, "Write a number"),
    ],
)
def test_a_request_that_cannot_be_met_names_the_cause(workspace, reports, tmp_path, words, status, said):
    out = ["--out", tmp_path / "none.xlsx"] * (words[0] == "export")

    done = in_process(*words, *out, "--workspace", workspace)

    assert (done.returncode, said in " ".join(done.stdout.split()), [*tmp_path.iterdir()]) == (
        status,
        True,
        [],
    )


def test_the_watch_list_has_each_kind_and_nothing_just_short_of_one(reports):
    """At $25 a MWh."""
    assert reports.rows("""select esi_id, kind, first_day, last_day, lse, mwh_at_stake, usd_at_stake
        from rpt_premise_watch order by esi_id""") == [
        (esi(11), "zero_usage", "2024-10-22", "2024-10-23", "L1", 0.192, 4.8),
        (esi(13), "spike", "2024-10-24", "2024-10-24", "L1", 0.0864, 2.16),
        (esi(15), "zero_usage", FIRST_WATCHED, FIRST_WATCHED, "L1", 0.096, 2.4),
        (esi(16), "long_estimate", FIRST_WATCHED, "2024-10-27", "L1", 1.344, 33.6),
        (esi(18), "usage_while_de_energized", FIRST_WATCHED, FIRST_WATCHED, "L2", 0.048, 1.2),
        (esi(19), "usage_while_de_energized", "2024-10-25", "2024-10-26", "L1", 0.08, 2),
    ]


def test_the_workbook_and_the_page_lead_with_the_largest_and_each_command_runs(workspace, reported, tmp_path):
    ercot_das.export(workspace, out=(file := tmp_path / "l1.xlsx"), lse="L1")
    listed = sheet(file, "Watch list", "ESI ID", "To see its worst day")
    shown = section(reported.page, "watch_list")

    assert [esi_id for esi_id, _ in listed] == [esi(number) for number in (16, 11, 15, 13, 19)]
    assert sorted([11, 13, 15, 16, 18, 19], key=lambda n: shown.index(esi(n))) == [16, 11, 15, 13, 19, 18]
    for esi_id, command in listed:
        done = in_process(*shlex.split(command)[1:], cwd=workspace)
        assert (done.returncode, f"ESI ID {esi_id}" in done.stdout) == (0, True), done.stdout
    assert "De-energized since 2024-10-21" in done.stdout
    # Two of them have a premise of L2 too, which is not in their rows.
    customers = {
        name: figures for name, *figures in sheet(file, "Customers", "Customer", "Energy, $", "Peak, kW")
    }
    assert (customers[BOLT], customers[ACME], customers["Read"][1]) == ([1100, ""], [550, ""], 12)
