"""A workbook counts as it shows. Every figure is invented."""

import io
import zipfile
from datetime import date

import pytest
import xlsxwriter
import xlwt
from load_kit import ESI, SUMMER, ramp, zip_bytes

from ercot_das.workspace.tables import INTERVAL_COLUMNS

CASE = ["area", "start_date", "on_peak_mw", "off_peak_mw", "on_peak_loss_pct", "off_peak_loss_pct"]
READS = ["esi_id", "start_date", "stop_date", "kwh", "generation_kwh"]
READ = [ESI, "2024-07-01", "2024-08-01"]


def xlsx(sheets, hidden=(), stray=None):
    """A cell is a value, or a number with its format. One that starts with # is an error."""
    packed = io.BytesIO()
    with xlsxwriter.Workbook(packed) as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for number, row in enumerate(rows):
                for place, cell in enumerate(row):
                    if isinstance(cell, tuple):
                        sheet.write(number, place, cell[0], book.add_format({"num_format": cell[1]}))
                    elif str(cell).startswith("#"):
                        sheet.write_formula(number, place, "=1/0", None, cell)
                    else:
                        sheet.write(number, place, cell)
            if title in hidden:
                sheet.hide()
            if stray:
                sheet.write(*stray)
    return packed.getvalue()


def xls(sheets, hidden=()):
    book, packed = xlwt.Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        sheet.visibility = int(title in hidden)
        for number, row in enumerate(rows):
            for place, cell in enumerate(row):
                if isinstance(cell, tuple):
                    sheet.write(number, place, cell[0], xlwt.easyxf(num_format_str=cell[1]))
                elif str(cell).startswith("#"):
                    sheet.row(number).set_cell_error(place, cell)
                else:
                    sheet.write(number, place, cell)
    book.save(packed)
    return packed.getvalue()


def ods(sheets):
    def cell(value):
        if isinstance(value, tuple):
            kind = "percentage" if value[1].endswith("%") else "float"
            attributes = f'office:value-type="{kind}" office:value="{value[0]}"'
        elif str(value).startswith("#"):
            attributes = 'office:value-type="string" office:string-value="" calcext:value-type="error"'
        else:
            attributes = 'office:value-type="string"'
        return f"<table:table-cell {attributes}><text:p>{value}</text:p></table:table-cell>"

    tables = "".join(
        f'<table:table table:name="{title}">'
        + "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
        + "</table:table>"
        for title, rows in sheets.items()
    )
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    return zip_bytes(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest:manifest/>",
            "content.xml": f"<office:document-content>{body}</office:document-content>",
        }
    )


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_percents_and_errors_count_as_they_show(desk, write):
    sheets = {
        # A percent sign in quotes is only printed.
        "tlf_base_cases": [CASE, ["ERCOT", "2024-01-01", 6e4, 4e4, (0.025049, "0.00%"), (1.5, '0.0"%"')]],
        "posted_tlf": [
            ["operating_day", "basis", *INTERVAL_COLUMNS[:96]],
            [str(SUMMER), "actual", *[(0.021, "0.0%")] * 96],
        ],
        "meter_reads": [READS, [*READ, 900, "#REF!"], [*READ, (9, "0%"), 1]],
    }
    desk.load({"book": write(sheets)})
    assert desk.rows("tlf_base_cases", "on_peak_loss_pct, off_peak_loss_pct") == [(2.5049, 1.5)]
    assert desk.days("posted_tlf") == [(SUMMER, [0.021] * 96)]
    assert desk.refused("column_name, split_part(cause, ' ', 1)") == [
        ("generation_kwh", "'#REF!'"),
        ("kwh", "'900%'"),
    ]


@pytest.mark.parametrize("write", [xlsx, xls])
def test_a_hidden_sheet_is_left_out_and_named(desk, write):
    sheets = {"Now": [READS, [*READ, 900]], "Old": [READS, [*READ, 40]]}
    [warning] = desk.load_clean({"meter_reads.book": write(sheets, hidden=["Old"])}).warnings
    assert (desk.rows("meter_reads", "kwh"), "hidden sheets were left out: Old" in warning) == (
        [(900,)],
        True,
    )


def test_a_formula_that_was_never_calculated_is_not_empty(desk):
    book = xlsx({"meter_reads": [READS, [*READ, 900, "#N/A"]]})
    with zipfile.ZipFile(io.BytesIO(book)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts = {
        name: xml.replace(b' t="e"', b"").replace(b"<v>#N/A</v>", b"<v/>") for name, xml in parts.items()
    }
    [problem] = desk.load({"book.xlsx": zip_bytes(parts)}).problems
    assert "column generation_kwh: '#NOT_CALCULATED'" in problem


def test_the_last_instant_of_9999_is_its_last_day(desk):
    far = [(2958465.999999965, "yyyy-mm-dd hh:mm"), (2958465, "m/d/yyyy"), 2958465, "12/31/9999 23:59:59"]
    rows = [[f"L{n}", (45291.99999998, "yyyy-mm-dd hh:mm"), stop, "Q"] for n, stop in enumerate(far)]
    desk.load_clean({"lse_qse.xlsx": xlsx({"Sheet": [["lse", "start_date", "stop_date", "qse"], *rows]})})
    assert desk.rows("lse_qse", "start_date, stop_date") == [(date(2024, 1, 1), date.max)] * 4


@pytest.mark.parametrize("form", ["h:mm", "General"])
def test_times_that_are_milliseconds_off_or_have_lost_their_format_are_placed(desk, form):
    rows = [[ESI, "07/01/2024", (round(n / 96, 7), form), float(kwh)] for n, kwh in enumerate(ramp(96))]
    desk.load_clean(
        {"a.xlsx": xlsx({"Sheet": [["ESIID", "USAGE_DATE", "USAGE_START_TIME", "USAGE_KWH"], *rows]})}
    )
    assert desk.days("interval_usage") == [(SUMMER, ramp(96))]


def test_a_far_cell_that_shows_nothing_is_passed_over_and_one_that_shows_is_named(desk):
    sheets = {"meter_reads": [READS, [*READ, 900]]}
    summary = desk.load(
        {"a.xlsx": xlsx(sheets, stray=("XFD1048576", " ")), "b.xlsx": xlsx(sheets, stray=("XFD9", "x"))}
    )
    [problem] = summary.problems
    assert "b.xlsx: a sheet reaches to column XFD and row 9, past the limit of 1,000 columns" in problem
    assert desk.rows("meter_reads", "kwh") == [(900,)]
