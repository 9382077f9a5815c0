"""A bridge as a chart: each step is a bar that starts where the last one ended, and the last bar is their total."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from ercot_das.postings.files import Rows
from ercot_das.reporting.page.charts import BLUE, GREEN, ORANGE
from ercot_das.workbook.book import GRID, Book

SHEET = "Chart data"
# A stacked bar grows from 0 in both directions, so one that crosses 0 is two.
_PARTS = {
    "Gap": None,
    "More, above 0": ORANGE,
    "More, below 0": ORANGE,
    "Less, above 0": GREEN,
    "Less, below 0": GREEN,
    "Total": BLUE,
}
_NOTHING: dict[str, object] = {"none": True}
HEADINGS = ["Step", "Amount, $", *(f"{part}, $" for part in _PARTS)]


def bars(steps: Mapping[str, Decimal], total_name: str) -> Rows:
    """Each bar's name has its amount, as a small one is hard to see."""
    rows: Rows = []
    start = zero = Decimal(0)
    for name, amount in steps.items():
        low, high = sorted([start, start + amount])
        gap = max(low, zero) + min(high, zero)
        bar = max(high, zero) - max(low, zero), min(low, zero) - min(high, zero)
        parts = (*bar, zero, zero) if amount > 0 else (zero, zero, *bar)
        rows.append((f"{name}\n{amount:+,.2f}", amount, gap, *parts, zero))
        start += amount
    return [*rows, (f"{total_name}\n{start:,.2f}", start, *[zero] * (len(_PARTS) - 1), start)]


def bridge_chart(book: Book, title: str, first_row: int, rows: Rows) -> Any:
    """Of these `bars`, which start at that row of the sheet."""
    chart, last_row = book.file.add_chart({"type": "column", "subtype": "stacked"}), first_row + len(rows) - 1
    for column, (part, color) in enumerate(_PARTS.items(), 2):
        chart.add_series(
            {
                "name": part,
                "categories": [SHEET, first_row, 0, last_row, 0],
                "values": [SHEET, first_row, column, last_row, column],
                "fill": {"color": color} if color else _NOTHING,
                "border": _NOTHING,
                "gap": 50,
            }
        )
    chart.set_title({"name": title, "name_font": {"size": 12}})
    chart.set_x_axis({"label_position": "low", "num_font": {"size": 9}})
    chart.set_y_axis({"name": "Dollars", "num_format": "#,##0", "major_gridlines": GRID})
    chart.set_legend(_NOTHING)
    chart.set_size({"width": 520, "height": 330})
    return chart
