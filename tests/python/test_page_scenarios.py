"""The page in every scope, with figures worked by hand, and in a browser."""

import re
import shlex
import shutil
import subprocess
from urllib.parse import quote

import duckdb
import pytest

from commands import in_process
from ercot_das.reporting.page import write_page
from ercot_das.sql import literal
from ercot_das.workspace.parquet import read_mart
from page_parts import INVENTED, section, series, table, traces
from scenario import INTERVAL_HOME, Scenario, esi, report, settle

pytestmark = pytest.mark.integration

MARKET, PARTICIPANT, LOSSES_ONLY = "2024-07-10", "2024-07-11", "2024-07-12"
DASH = "\N{EN DASH}"
NAME = "</script><b>A&B</b>"
LONG_NAME = "THE INVENTED ELECTRIC DELIVERY AND TRANSMISSION COMPANY OF THE GULF COAST LLC (TDSP)"
# The last day to dispute the market's day is the 3rd.
TODAY = "2024-12-04"
LSE_LINK = f"#drill/2024-07/{quote(NAME, safe='')}"
SEGMENT = f"LZ_HOUSTON, {INTERVAL_HOME}, loss code A"
CHARTS = ["waterfall", "estimated", "generation", "ufe_heat_map", "ufe_by_category", "run_changes"]


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    """A day in each scope, with 0.38 MWh of load in each interval: 0.475 and 0.5 after losses of 20% and 5%.

    A quarter of it is estimated. The market's day was first settled with 76 kWh less.
    """
    market = Scenario()
    market.represented(NAME)
    market.losses(MARKET, LOSSES_ONLY, tlf=0.05, dlf=0.2)
    market.generation(MARKET, 0.55)
    market.profile(MARKET, LOSSES_ONLY, 95)
    market.usage(1, MARKET, 209, received_at="2024-07-11")
    for day in (MARKET, PARTICIPANT, LOSSES_ONLY):
        market.premise(1, day, lse=NAME)
        market.usage(1, day, 285, received_at="2024-08-01")
        market.premise(2, day, lse=NAME)
    for day in (MARKET, LOSSES_ONLY):
        market.add_wide("prices", day, [100] + 95 * [20], settlement_point="LZ_HOUSTON")
    totals = {"ufe": 2, "aml": 102, "load_pr": 0, "load_idr": 100, "load_tr": 0, "load_tnoie": 0}
    for determinant, mwh in totals.items():
        market.add_wide(
            "market_totals", PARTICIPANT, mwh, run_type="initial", ufe_zone="U1", determinant=determinant
        )
    market.add("admin_fee_rates", start_date="2024-01-01", fee_usd_per_mwh=0.5)
    market.add("participant_names", participant_role="tdsp", participant="WIRES", participant_name=LONG_NAME)
    market.add("customers", esi_id=esi(1), start_date=MARKET, customer=NAME)
    segment = {"qse": "Q1", "lse": NAME, "settlement_point": "LZ_HOUSTON", "ufe_zone": "U1", "tdsp": "WIRES"}
    # ERCOT has 0.002 MWh of each interval under another loss code.
    for day in (MARKET, PARTICIPANT, LOSSES_ONLY):
        for code, mwh in [("A", 0.378), ("B", 0.002)]:
            its = {"run_type": "initial", "stage": "load", "profile_id": INTERVAL_HOME, "loss_code": code}
            market.add_wide("ercot_segments", day, mwh, **segment, **its)
    workspace = market.load(tmp_path_factory.mktemp("page"))
    settle(workspace, MARKET, MARKET, "early", as_of="2024-07-15")
    for scope, day in [("market", MARKET), ("participant", PARTICIPANT), ("losses_only", LOSSES_ONLY)]:
        settle(workspace, day, day, scope, scope=scope)
    return report(workspace, today=TODAY).folder


def page_of(reports, folder, day=None, **changed):
    """The page of reports that hold only this day, or of which some are changed by a query of `rows`."""
    with duckdb.connect() as db:
        for mart in reports.glob("*/"):
            rows = db.sql(f"from {read_mart(reports, mart.name)}")
            (folder / mart.name).mkdir()
            kept = (
                rows.filter(f"operating_day = {literal(day)}")
                if day and "operating_day" in rows.columns
                else rows
            )
            kept = kept.query("rows", changed[mart.name]) if mart.name in changed else kept
            kept.to_parquet(str(folder / mart.name / "part.parquet"))
        write_page(folder, db, is_invented=False)
    return folder / "index.html"


def test_the_waterfall_adds_up_though_one_day_has_no_ufe(reports):
    [waterfall] = traces(reports / "index.html", "waterfall")

    # Three days of 96 intervals. UFE is 0.05 on the market's day, and 2 * 0.5 / 100 on the participant's.
    assert waterfall["y"] == [109.44, 27.36, 7.2, 144, -48, 5.76, 101.76]


def test_each_chart_shows_what_each_scope_knows(reports):
    page = reports / "index.html"

    assert series(page, "estimated") == {"Load": [25, 25, 25], "ESI IDs": [50, 50, 50]}
    assert series(page, "generation") == {
        "Metered and estimated load": 288 * [1.52],
        "Loss-adjusted load": 288 * [2],
        "Generation": 96 * [2.2] + 192 * [None],
    }
    assert traces(page, "ufe_heat_map")[0]["z"] == [96 * [0.05], 96 * [2], 96 * [None]]
    assert series(page, "ufe_by_category")["Interval"] == [4.8, 192]
    assert series(page, "run_changes") == {
        "Load": [7.296],
        "Distribution losses": [1.824],
        "Transmission losses": [0.48],
        "UFE": [-9.6],
    }


@pytest.mark.parametrize(
    ("day", "drawn", "steps"),
    [(MARKET, CHARTS, 6), (PARTICIPANT, CHARTS[:5], 6), (LOSSES_ONLY, CHARTS[:3], 4)],
)
def test_a_chart_with_nothing_to_show_gives_way_to_the_reason(reports, tmp_path, day, drawn, steps):
    page = page_of(reports, tmp_path, day)

    assert [name for name in CHARTS if 'class="empty"' not in section(page, name)] == drawn
    assert len(traces(page, "waterfall")[0]["y"]) == steps


def test_empty_reports_say_that_no_run_is_published(reports, tmp_path):
    assert "No run is published" in page_of(reports, tmp_path, "2000-01-01").read_text()


def test_a_workspace_without_the_demos_label_is_not_called_invented(reports):
    assert INVENTED not in (reports / "index.html").read_text()


def test_variances_that_offset_each_other_are_two_segments_named_in_full(reports):
    """0.002 MWh at prices that add up to 2,000."""
    rows = table(reports / "index.html", "variances", "Day", "Segment", "Net, $", "Finding")
    named = f"LZ_HOUSTON, {INTERVAL_HOME}, loss code {{}}, WIRES ({LONG_NAME}), UFE zone U1, QSE Q1".format

    assert [row[1:] for row in rows if row[0] == LOSSES_ONLY] == [
        (named("A"), "4.00", "Load differs"),
        (named("B"), "-4.00", "Only at ERCOT"),
    ]


def test_every_day_that_differs_has_its_dollars_and_its_deadline(reports):
    page, columns = reports / "index.html", ("Day", "Net, $", "Absolute, $", "Last date to dispute")

    assert table(page, "to_dispute", *columns) == [
        (PARTICIPANT, DASH, DASH, "2024-12-04"),
        (LOSSES_ONLY, "0.00", "8.00", "2024-12-05"),
        ("Total", DASH, DASH, ""),
    ]
    assert table(page, "not_to_dispute", *columns, "Status") == [
        (MARKET, "0.00", "8.00", "2024-12-03, passed", "Too late to dispute")
    ]
    assert f"Deadlines are judged as of {TODAY}" in page.read_text()


def test_a_table_that_is_cut_short_sums_what_it_leaves_out(reports, tmp_path, monkeypatch):
    monkeypatch.setattr("ercot_das.reporting.page.variances.MOST_VARIANCES", 1)

    assert table(page_of(reports, tmp_path, MARKET), "variances", "Day", "Net, $", "Absolute, MWh") == [
        (MARKET, "4.00", "0.1920"),
        ("1 more, not shown", "-4.00", "0.1920"),
        ("Total", "0.00", "0.3840"),
    ]


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    chromium = shutil.which("chromium") or shutil.which("google-chrome")
    assert chromium, "These tests need chromium or google-chrome on the PATH."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


def opened(browser, page, place="", width=1280):
    """The page in a tab with no network, after checking that it asked for nothing and raised nothing."""
    tab = browser.new_page(offline=True, viewport={"width": width, "height": 720})
    troubles = []
    tab.on("pageerror", lambda error: troubles.append(error))
    tab.on("console", lambda message: message.type == "error" and troubles.append(message.text))
    tab.on("request", lambda request: request.url.startswith("http") and troubles.append(request.url))
    tab.goto(page.as_uri() + place)
    for name in CHARTS:
        tab.wait_for_selector(f"#{name} :is(.point, .js-line, .hm image)", state="attached")
    assert troubles == []
    return tab


def test_a_browser_draws_every_chart_with_no_network_and_shows_names_as_text(browser, reports):
    tab = opened(browser, reports / "index.html")

    assert tab.locator("#waterfall .bartext").all_text_contents()[-1] == "101.760"
    assert tab.locator("#largest_changes td").nth(1).inner_text() == NAME
    assert tab.locator("main b").count() == 0


def test_a_command_for_windows_keeps_a_network_paths_server_and_has_double_quotes(browser, reports):
    tab = opened(browser, reports / "index.html")
    tab.evaluate("Object.defineProperty(navigator, 'platform', {value: 'Win32'}) && null")
    places = ["file://server/My%20files/ws/reports/index.html", "file:///C:/ws/reports/index.html"]

    assert tab.evaluate("urls => urls.map(url => quoted(workspaceAt(new URL(url))))", places) == [
        '"//server/My files/ws"',
        "C:/ws",
    ]
    assert tab.evaluate("quoted", "it's $(x)") == "'it''s $(x)'"


def cells(tab, table=0):
    rows = tab.locator("#drill table").nth(table).locator("tbody tr").all()
    return [row.locator("td").all_text_contents() for row in rows]


def click(tab, text, then):
    tab.locator("#drill .view").get_by_role("link", name=text, exact=True).first.click()
    tab.locator("#drill").get_by_text(then).first.wait_for()


def test_clicks_lead_from_the_month_to_a_command_that_explains_the_figure(browser, reports):
    """A day's prices add up to 100 + 95 * 20 = 2,000. The participant's day has none."""
    tab = opened(browser, reports / "index.html")

    def explained():
        done = in_process(*shlex.split(tab.locator("#drill pre").inner_text())[1:])
        assert done.returncode == 0, done.stdout
        return done.stdout

    assert cells(tab) == [["2024-07", "AML, with 1 accrued", "149.7600", DASH, DASH, "74.88", DASH]]
    click(tab, "2024-07", then=NAME)
    click(tab, NAME, then=MARKET)
    assert [row[:4] for row in cells(tab)[:3]] == [
        [MARKET, "AML", "52.8000", "1,100.00"],
        [PARTICIPANT, "AML", "48.9600", DASH],
        [LOSSES_ONLY, "Accrued on NLAL", "48.0000", "1,000.00"],
    ]
    click(tab, LOSSES_ONLY, then="this day")
    assert cells(tab, 1)[:2] == [
        ["1", "00:00", "0.5000", "50.00", "100.00"],
        ["2", "00:15", "0.5000", "10.00", "20.00"],
    ]
    assert cells(tab)[0][-2:] == ["24.00", "1,024.00"]
    assert [(row[0].split("code A")[1].split(",")[0], *row[1:3]) for row in cells(tab, 2)] == [
        ("Metered", "36.0000", "750.00"),
        ("Estimated from the class profile", "12.0000", "250.00"),
    ]
    assert "NLAL = 48 MWh" in explained()
    click(tab, "2", then="reached interval 2")
    assert "interval 2, from 00:15" in explained()
    click(tab, SEGMENT, then="this segment")
    assert ("NLAL = 36 MWh" in explained(), tab.locator("main b").count()) == (True, 0)

    tab.go_back()
    tab.get_by_text("reached interval 2").wait_for()
    tab.locator("#drill nav").get_by_text(NAME).click()
    tab.wait_for_function("() => document.querySelectorAll('#drill .bars .point').length == 3")
    tab.locator("#drill .bars .point").first.click(force=True)
    tab.locator("#drill nav").get_by_text(MARKET).wait_for()


def test_what_does_not_fit_the_page_is_summed_or_left_to_explain(browser, reports, tmp_path, monkeypatch):
    monkeypatch.setattr("ercot_das.reporting.page.drill.MOST_DETAILED_DAYS", 1)
    monkeypatch.setattr("ercot_das.reporting.page.drill.MOST_SEGMENTS", 1)
    folder = shutil.copytree(reports, tmp_path / "mailed")
    with duckdb.connect() as db:
        write_page(folder, db, is_invented=False)
    tab = opened(browser, folder / "index.html")

    tab.goto(f"{tab.url}{LSE_LINK}/{LOSSES_ONLY}")
    tab.get_by_text("this day").wait_for()
    assert [(row[0][:10], row[1]) for row in cells(tab, 2)] == [
        ("LZ_HOUSTON", "36.0000"),
        ("1 smaller", "12.0000"),
    ]
    tab.goto(tab.url.replace(LOSSES_ONLY, MARKET))
    tab.get_by_text("of later days only").wait_for()
    assert "--workspace DIR --run-id market" in tab.locator("#drill pre").inner_text()


def test_energy_and_cost_have_their_zero_at_one_height(browser, reports):
    tab = opened(browser, reports / "index.html")

    assert tab.evaluate("ranges([2, 4], [-50, 100, null])") == [[-2.1, 4.2], [-52.5, 105]]


def test_a_link_keeps_to_its_lse_and_a_stale_one_says_so(browser, reports, tmp_path):
    """Two LSEs now sort before it. One has a number for its code, and a load that is just under a half."""
    more = """from rows union all select rows.* replace (new as lse, 0.350349628 as energy_mwh)
        from rows, unnest(['!', '0']) as codes (new)"""
    page = page_of(reports, tmp_path, rpt_load_costs=more)
    tab = opened(browser, page, f"{LSE_LINK}/{MARKET}")

    assert (cells(tab)[0][2], tab.locator(".stale").count()) == ("52.8000", 0)
    for place, words in [
        (f"#drill/2024-07/0/{MARKET}", "an older page's list"),
        (f"#drill/2024-07/GONE/{MARKET}", "lacks its LSE, in that month: GONE"),
        (f"{LSE_LINK}/2024-07-20", "lacks its day"),
        (f"{LSE_LINK}/{MARKET}/97", "lacks its interval"),
        ("#drill/2023-07/%", "lacks its month"),
    ]:
        tab.goto(page.as_uri() + place)
        tab.locator(".stale").get_by_text(words).wait_for()
    click(tab, "2024-07", then=NAME)
    click(tab, "0", then=MARKET)
    assert (tab.url.endswith("/~0"), cells(tab)[0][2]) == (True, "0.3503")


IS_SEEN = """selector => {
    const found = document.querySelector(selector), { x, y, width, height } = found.getClientRects()[0];
    return found.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}"""
# A table that is wider than its box hides its last columns.
TOO_WIDE = """() => [document.documentElement, ...document.querySelectorAll('.scrolls')]
    .filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.closest('section')?.id ?? 'page')"""


@pytest.mark.parametrize("width", [360, 1120, 1920])
def test_the_chosen_figure_and_all_dollars_are_in_view_after_a_reload(browser, reports, width):
    tab = opened(browser, reports / "index.html", f"{LSE_LINK}/{MARKET}/90", width)

    tab.reload()

    tab.wait_for_function(IS_SEEN, arg=".chosen a:focus")
    assert tab.evaluate(IS_SEEN, ".figure strong")
    assert "Interval 90, from 22:15: 0.5500 MWh, 11.00 dollars" in tab.locator(".figure").inner_text()
    assert (tab.locator("#headlines").is_visible(), tab.evaluate(TOO_WIDE)) == (False, [])


def test_the_keyboard_leads_to_an_interval_and_back_and_never_loses_the_focus(browser, reports):
    tab = opened(browser, reports / "index.html", "#drill")

    def press(*keys, then):
        for key in keys:
            tab.keyboard.press(key)
        tab.wait_for_function("text => document.activeElement.textContent === text", arg=then)

    for text in ("2024-07", NAME, MARKET):
        while tab.locator("#drill .view a:focus").count() == 0:
            tab.keyboard.press("Tab")
        press("Enter", then=text)
        tab.wait_for_selector("#drill nav a:focus")
    tab.locator("#drill .beside a").first.focus()
    press("Tab", "Enter", then="2")
    tab.get_by_text("reached interval 2").wait_for()
    press("Tab", then="3")
    tab.locator("#drill nav a").nth(2).press("Enter")
    tab.wait_for_selector(f"#drill .view a:focus:text-is('{MARKET}')")


def test_a_printed_day_has_every_interval(browser, reports):
    tab = opened(browser, reports / "index.html", f"{LSE_LINK}/{MARKET}")

    printed = subprocess.run(
        ["pdftotext", "-layout", "-", "-"], input=tab.pdf(), capture_output=True, check=True
    )

    numbers = re.findall(r"(?m)^\W*(\d+) +\d\d:\d\d +0.5500", printed.stdout.decode())
    assert numbers == [str(number) for number in range(1, 97)]


def test_the_page_has_the_customer_and_marks_a_deadline_that_has_passed_since(browser, reports):
    tab = opened(browser, reports / "index.html")

    assert tab.locator("#customers tbody td").all_text_contents()[:2] == ["2024-07", NAME]
    assert tab.locator("#to_dispute tbody td").last.text_content() == "2024-12-05has since passed"
