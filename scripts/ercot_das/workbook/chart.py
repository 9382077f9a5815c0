"""The summary's chart of the sheet Days."""

from ercot_das.postings.files import Rows
from ercot_das.workbook.book import GRID, Book


def add_day_chart(
    book: Book, headings: list[str], rows: Rows, colors: dict[str, str], cell: tuple[int, int]
) -> None:
    """Stacks the parts in `colors`: their cost, or their energy if no day has a price."""
    energy = headings.index("Energy, $")
    is_priced = any(row[energy] is not None for row in rows)
    unit = "$" if is_priced else "MWh"
    chart = book.file.add_chart({"type": "column", "subtype": "stacked"})
    for part, color in colors.items():
        if (heading := f"{part}, {unit}") in headings:
            column = headings.index(heading)
            cells = {
                "categories": ["Days", 1, 0, len(rows), 0],
                "values": ["Days", 1, column, len(rows), column],
            }
            chart.add_series(cells | {"name": part, "fill": {"color": color}, "gap": 40})
    chart.set_title({"name": f"Each day's {'cost' if is_priced else 'energy'}", "name_font": {"size": 12}})
    chart.set_x_axis({"date_axis": True, "num_format": "mmm d", "label_position": "low"})
    chart.set_y_axis(
        {
            "name": "Dollars" if is_priced else unit,
            "num_format": "#,##0" if is_priced else "General",
            "major_gridlines": GRID,
        }
    )
    chart.set_legend({"position": "bottom", "none": len(colors) == 1})
    chart.set_size({"width": 600, "height": 380})
    book.summary.insert_chart(*cell, chart, {"x_offset": 20})
