"""docs/retailer.md, run as it is written, closes two months and finds what was planted in the demo's files."""

import re
import shlex

import pytest
from python_calamine import CalamineWorkbook

from commands import in_process
from ercot_das.project import PROJECT_DIR
from ercot_das.reporting.words import WATCHED
from scenario import Marts
from workbooks import sheet, summary

pytestmark = pytest.mark.slow


def test_the_walk_through(demo, tmp_path):
    (tmp_path / "demo").symlink_to(demo)
    page = (PROJECT_DIR / "docs" / "retailer.md").read_text().split("## 9.")[0].replace("\\\n", "")
    commands = re.findall(r"^    ercot-das ((?!demo).*)", page, re.MULTILINE)
    printed = {}
    for command in commands:
        done = in_process(*shlex.split(command), cwd=tmp_path)
        printed[command.split()[0]] = done.stdout
        assert done.returncode == 0, done.stdout
        assert not (command.startswith("settle-due") and "Warning" in done.stdout), done.stdout
        assert not command.startswith("load") or len(done.stdout.splitlines()) <= 24

    assert "10 agrees, 4 differs" in printed["report"]
    assert Marts(tmp_path / "shadow" / "reports").rows(
        """
        select run_type, operating_day, if(kind = 'differs', first_stage, kind), count(*)
        from rpt_ercot_variance group by all order by operating_day, 3
        """
    ) == [
        # Four are planted. Three street lights, which burn for twelve hours, were read after the cut-off.
        ("initial", "2024-10-31", "load", 4 + 48),
        ("initial", "2024-11-01", "ndlal", 96),
        ("final", "2024-11-03", "nlal", 1),
        ("final", "2024-11-06", "only_ercot", 96),
        ("final", "2024-11-06", "only_ours", 96),
    ]
    assert [status[:10] for (status,) in sheet(tmp_path / "month-end.xlsx", "Variances", "Status")] == [
        *3 * ["Cleared by"],
        *3 * ["Open"],
    ]
    assert_the_closes_are_as_told(page, tmp_path)
    assert {finding for (finding,) in sheet(tmp_path / "month-end.xlsx", "Watch list", "Finding")} == {
        *WATCHED.values()
    }
    # Six days of 96 kWh and the long day's 4 more. One shop lacks three days, one two, and one has 2,304 kWh too many.
    assert summary(tmp_path / "shops.xlsx")["Total"][:2] == [6, pytest.approx(4 * 0.58 - 5 * 0.096 + 2.304)]
    assert "ESI ID 10999990000000021, actual" in printed["explain"]
    assert [row[3] for row in rows(tmp_path / "month-end.xlsx", "Variances")] == [
        *(
            "Load differs",
            "Load differs",
            "Distribution losses differ",
            "Transmission losses differ",
            "Only in ours",
            "Only at ERCOT",
        )
    ]
    assert {row[0] for row in rows(tmp_path / "month-end.xlsx", "Premises")} == {1, 2, 5}
    assert [
        tuple(row[:2]) for row in rows(tmp_path / "to-file" / "rpt_extract_variances.xlsx", "Sheet1")
    ] == re.findall(r"^\| (\d{17}) \| `(\w+)`", page, re.MULTILINE)

    # `status` runs the audits that would stop a run, and builds nothing.
    week = ("--workspace", "shadow", "--from", "2024-10-31", "--to", "2024-11-06")
    readme = (PROJECT_DIR / "README.md").read_text(encoding="utf-8")
    for settings in ([], re.search(r"ercot-das settle .*(--set) (\S+)", readme).groups()):
        done = in_process("status", *week, *settings, cwd=tmp_path)
        assert done.returncode == 0, done.stdout


def assert_the_closes_are_as_told(page, folder):
    """The page's figures are the journals'. The correction is held against the initial's own load in that hour."""
    reports = Marts(folder / "shadow" / "reports")
    journals = reports.rows("""
        select sum(volume_usd), sum(ufe_usd), sum(price_usd), sum(fee_usd), sum(change_usd) from rpt_journal
        group by accounting_month, operating_month order by accounting_month, operating_month""")
    told = re.findall(r"^\| \w+ 2024[^|]*\| (.*) \|$", page, re.MULTILINE)
    assert [" | ".join(f"{usd:,.2f}" for usd in line) for line in journals[1:]] == told
    to_book = [journals[0][-1], summary(folder / "november-close.xlsx")["Amount to book"][0]]
    assert [f"${usd:,.2f}" in page for usd in to_book] == [True, True]

    [initial] = (folder / "shadow" / "published").glob("initial_2024-10-31_*")
    [(corrected_usd,)] = Marts(initial).rows(f"""
        select sum(aml_mwh * (250 - SettlementPointPrice))
        from fct_load_segment_intervals join '{folder}/demo/invented/retailer/SPPHLZNP6905.csv'
            on interval_number = 68 + DeliveryInterval and settlement_point = SettlementPointName
        where settlement_point = 'LZ_HOUSTON' and DeliveryDate = operating_day and DeliveryHour = 18""")
    assert journals[1][2] == pytest.approx(corrected_usd, abs=0.01)


def rows(file, sheet):
    return CalamineWorkbook.from_path(file).get_sheet_by_name(sheet).to_python()[1:]
