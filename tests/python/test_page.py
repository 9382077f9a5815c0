"""The page of the demo."""

from page_parts import INVENTED, section, traces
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
    rows = section(page, "variances").split("<tr>")[2:]
    absolute_mwh = [float(row.split("</td>")[9].split(">")[1]) for row in rows]
    ranks = [("Cleared by final" in row, -mwh) for row, mwh in zip(rows, absolute_mwh, strict=True)]

    # The four planted differences, and the segment that each side registers elsewhere.
    assert {0.0096, 0.008, 0.002, 0.0005} < set(absolute_mwh)
    # The initial's two come last, as the final has cleared them.
    assert (ranks, absolute_mwh[-2:]) == (sorted(ranks), [0.0096, 0.008])
    assert "wrong_sender" in section(page, "exceptions")
    assert section(page, "annual_ufe").count("2024, interim") == 5
