"""ERCOT's interval generation by fuel: a row a fuel and day, with a column for each interval's end."""

import re
from collections.abc import Iterator

from ercot_das.readers.kit.bundles import MEMBER
from ercot_das.readers.kit.clock_columns import first_blank, interval_ends, is_filler, without_hour
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.intervals import day_text
from ercot_das.readers.kit.records import Layout, Records, Retry, Source, with_any_header
from ercot_das.readers.kit.sheets import Header, Sheet

_FUEL = "Fuel|Fuel Type"
# Before 2017, one column holds both, as in 11/06/16_Coal.
_DATE_AND_FUEL = "Date-Fuel"
_LABEL = r"^(\d+[/-]\d+[/-]\d+)\s*[-_ ]\s*(.*)$"


def _interval_cells(header: Header) -> tuple[list[int], list[int], list[int]]:
    """The 96 ordinary columns, those of the repeated hour, and those that carry on after the 96th."""
    ends = interval_ends(header)
    by_clock = sorted(ends, key=ends.__getitem__)
    ordinary = [place for place in by_clock if "dst" not in header.names[place]]
    repeated = [place for place in by_clock if "dst" in header.names[place]]
    is_whole_day = [ends[place] for place in ordinary] == [15 * quarter for quarter in range(1, 97)]
    if not is_whole_day or len(repeated) not in (0, 4):
        needed = "0:15 to 0:00, and four (DST) columns or none"
        raise FileRefused(f"line {header.line}: the header needs {needed}")
    others = [place for place in range(max(ordinary) + 1, len(header.names)) if place not in ends]
    is_old = header.has(_DATE_AND_FUEL)
    later = [place for place in others if re.fullmatch(r"dst\d*" + "|" * is_old, header.names[place])]
    return (ordinary, repeated, later[:4]) if is_old else (ordinary, repeated or later, [])


def _as_list(places: list[int]) -> str:
    return "[" + ", ".join(f"c{place}" for place in places) + "]::varchar[]"


def read(source: Source) -> Iterator[Records]:
    ordinary, repeated, later = map(_as_list, _interval_cells(source.header))
    written, fuel, is_old = source.text("Date"), source.text(_FUEL), source.header.has(_DATE_AND_FUEL)
    if is_old:
        label = source.text(_DATE_AND_FUEL)
        written = rf"regexp_replace({label}, '{_LABEL}', '\1')"
        fuel = f"regexp_extract({label}, '{_LABEL}', 2)"
    rows = f"""(
        select {source.dates(written).day(written)} as day, {written} as written, {fuel} as resource_id,
            upper({fuel}) = 'WSL' as is_wsl, {ordinary} as ordinary, {repeated} as repeated, {later} as later,
            source_line, fault, content, {MEMBER} as member
        from {source.rows})"""
    # A value in an hour that the day lacks goes at the end, where the checks refuse it.
    strays = f"list_filter(repeated || later, lambda v: not {is_filler('v')})"
    gap = f"coalesce({first_blank('ordinary')}, zeros_from)" if is_old else "9"
    query = f"""
        select resource_id, {day_text("day", "written")} as operating_day,
            if(is_wsl, 'wsl', 'generation') as flow, if(is_wsl, -1, 1) as factor,
            'ERCOT' as resource_entity, 'ERCOT' as qse, 'ERCOT' as settlement_point, 'U1' as ufe_zone,
            case interval_count(day)
                when 100 then ordinary[:8] || repeated || ordinary[9:] || later
                when 92 then {without_hour("ordinary", gap)} || {strays}
                else ordinary || {strays}
            end as intervals,
            case when written is null and list_bool_and(list_transform(ordinary, lambda v: tidy(v) is null))
                then 'a total' end as left_out,
            source_line, fault, content
        from {rows} left join {_zero_hours(rows)} using (member, day)"""
    names = source.names(operating_day=f"Date|{_DATE_AND_FUEL}", resource_id=f"{_FUEL}|{_DATE_AND_FUEL}")
    yield Records("generation", query, names)


def _zero_hours(rows: str) -> str:
    """The spring day's gap moves from year to year. If it is not blank, it is where most fuels are 0."""
    is_empty = f"list_bool_and(list_transform(ordinary[place:place + 3], lambda v: {is_filler('v')}))"
    return f"""(
        select member, day, arg_max(place, (fuels, place = 9, place)) as zeros_from
        from (select member, day, place, count_if({is_empty}) as fuels
              from {rows}, range(1, 94) as places (place) where interval_count(day) = 92 group by all)
        group by member, day)"""


def _is_header(row: Header) -> bool:
    return (row.has("Date", _FUEL) or row.has(_DATE_AND_FUEL)) and 15 in interval_ends(row).values()


def recognise(sheet: Sheet) -> Header | None:
    return sheet.header(where=_is_header)


LAYOUT = Layout(
    "ERCOT generation by fuel", recognise, read, retry=Retry.REFUSED, unit="MWh", can_bundle=with_any_header
)
