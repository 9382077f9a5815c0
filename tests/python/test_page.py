"""The page of the demo."""

import re
from decimal import Decimal

import pytest

from ercot_das.project import PROJECT_DIR
from ercot_das.reporting.page.table import figure
from ercot_das.reporting.words import EXCEPTIONS
from page_parts import INVENTED, section, table, traces
from scenario import Marts


def test_the_demos_page_says_that_it_is_invented(demo):
    assert INVENTED in (demo / "reports" / "index.html").read_text()


def test_the_waterfall_adds_up_the_latest_runs_segments(demo):
    [waterfall] = traces(demo / "reports" / "index.html", "waterfall")

    assert [tuple(waterfall["y"])] == Marts(demo / "published" / "final").rows(
        """
        select
            sum(load_mwh), sum(ndlal_mwh) - sum(load_mwh), sum(nlal_mwh) - sum(ndlal_mwh), sum(nlal_mwh),
            sum(ufe_mwh), sum(aml_mwh)
        from fct_load_segment_intervals
        """
    )


def test_the_demos_tables_lead_with_the_largest(demo):
    page = demo / "reports" / "index.html"
    *rows, total = table(page, "variances", "Absolute, MWh", "Status")
    absolute_mwh = [float(mwh) for mwh, _ in rows]
    ranks = [(status == "Cleared by final", -float(mwh)) for mwh, status in rows]

    # The four planted differences, and the segment that each side registers elsewhere.
    assert {0.0096, 0.008, 0.002, 0.0005} < set(absolute_mwh)
    # The initial's two come last, as the final has cleared them.
    assert (ranks, absolute_mwh[-2:]) == (sorted(ranks), [0.0096, 0.008])
    assert float(total[0]) == pytest.approx(sum(absolute_mwh), abs=0.0002)
    assert "Sent by the wrong TDSP" in section(page, "exceptions")
    assert section(page, "annual_ufe").count("2024, interim") == 5


def test_every_kind_of_exception_has_words():
    listed = (PROJECT_DIR / "docs" / "marts.md").read_text(encoding="utf-8").split("## Exceptions")[1]
    first_cells = " ".join(re.findall(r"(?m)^\| (.*?) \|", listed))

    assert set(re.findall(r"`(\w+)`", first_cells)) - {"kind"} == EXCEPTIONS.keys()


@pytest.mark.parametrize(
    ("mwh", "shown"), [("0.350349628", "0.3503"), ("0.00025", "0.0003"), ("-0.00004", "0.0000")]
)
def test_a_figure_is_rounded_once_and_as_excel_would(mwh, shown):
    assert figure("Net, MWh", Decimal(mwh)) == shown
