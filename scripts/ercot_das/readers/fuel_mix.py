"""ERCOT's interval generation by fuel: a row a fuel and day, with a column for each interval's end."""

import re
from collections.abc import Iterator

from ercot_das.loading.files import FileRefused
from ercot_das.loading.intervals import day_text
from ercot_das.loading.records import Layout, Reading, Records
from ercot_das.loading.sheets import Header

_DAY_MINUTES = 24 * 60


def _interval_cells(header: Header) -> tuple[list[str], list[str]]:
    """The 96 ordinary columns and those of the repeated hour, each in the order of the clock."""
    ordinary, repeated = [], []
    for place, cell in enumerate(header.cells):
        time = re.search(r"(\d\d?):(\d\d)", cell)
        end = (int(time[1]) * 60 + int(time[2]) or _DAY_MINUTES) if time else 0
        if "dst" in cell.lower():
            repeated.append((end, place))
        elif time:
            ordinary.append((end, place))
    if sorted(end for end, _ in ordinary) != list(range(15, _DAY_MINUTES + 1, 15)) or len(repeated) not in (
        0,
        4,
    ):
        raise FileRefused(
            f"line {header.line}: the header needs 0:15 to 0:00, and four (DST) columns or none"
        )
    return [f"c{at}" for _, at in sorted(ordinary)], [f"c{at}" for _, at in sorted(repeated)]


def read(reading: Reading) -> Iterator[Records]:
    ordinary, repeated = (f"[{', '.join(cells)}]::varchar[]" for cells in _interval_cells(reading.header))
    written, fuel = reading.text("Date"), reading.text("Fuel")
    rows = f"""(
        select {reading.dates(written).day(written)} as day, {written} as written, {fuel} as resource_id,
            upper({fuel}) = 'WSL' as is_wsl, {ordinary} as ordinary, {repeated} as repeated,
            source_line, fault, content
        from {reading.rows})"""
    # A value in an hour that the day lacks goes at the end, where the checks refuse it. Zeros are filler.
    stray = "list_filter({}, lambda v: tidy(v) is not null and try_cast(v as double) is distinct from 0)"
    query = f"""
        select resource_id, {day_text("day", "written")} as operating_day,
            if(is_wsl, 'wsl', 'generation') as flow, if(is_wsl, -1, 1) as factor,
            'ERCOT' as resource_entity, 'ERCOT' as qse, 'ERCOT' as settlement_point, 'U1' as ufe_zone,
            case interval_count(day)
                when 100 then ordinary[:8] || repeated || ordinary[9:]
                when 92 then ordinary[:8] || ordinary[13:] || {stray.format("ordinary[9:12] || repeated")}
                else ordinary || {stray.format("repeated")}
            end as intervals,
            source_line, fault, content
        from {rows}"""
    yield Records("generation", query, reading.names(operating_day="Date", resource_id="Fuel"))


LAYOUT = Layout(
    "ERCOT generation by fuel",
    lambda sheet: sheet.header(
        "Date", "Fuel", where=lambda header: any(":15" in cell for cell in header.cells)
    ),
    read,
)
