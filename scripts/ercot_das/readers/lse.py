"""AMS interval files (.lse): for each channel of a meter, header rows and then rows of values."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import lru_cache

from ercot_das.clock import days_between, interval_count
from ercot_das.readers.kit import limits
from ercot_das.readers.kit.records import Layout, Records, Shortcut, Source, Turn, with_any_header
from ercot_das.readers.kit.sheets import Header, Sheet
from ercot_das.readers.kit.spool import Spool, is_large
from ercot_das.readers.senders import sender_of
from ercot_das.workspace.tables import INTERVAL_COLUMNS, input_tables

_FIRST_VALUES = 10_000_000
_CHANNELS = {"1": "generation", "4": "load"}
_COLUMNS = ("esi_id", "operating_day", "channel", "duns", "received_at", "fault", "fault_line", "as_written")
_BARE = re.compile(r"[0-9.-]*")
_VALUES = ",".join(["([0-9.-]++),[A-Z]?+,"] * 4)
# Nearly every cut is one day of 96 intervals, written just so. One match takes it, in place of 28 lines.
_USUAL = re.compile(
    r"00000001,(?P<esi_id>\w++),(?P<channel>[14]),(?P<day>\d{8})000000,(?P=day)2359(?:00|59),Y(?:,.*+)?\n"
    r"00000002,(?:[^,\n]*+,){6}900,0?1,.*+\n"
    r"00000003,.*+\n"
    r"00000004,(?P<received_at>\d{14})(?:,.*+)?\n"
    r"(?P<pairs>00000030,.*+\n)?"
    + "".join(f"{_FIRST_VALUES + row},{_VALUES},?+\n" for row in range(24))
    + "(?=00000001,)",
    re.ASCII,
)


@dataclass(slots=True)
class _Cut:
    """One meter's channel over whole days."""

    line: int
    headers: dict[int, list[str]] = field(default_factory=dict)
    values: list[str] = field(default_factory=list)
    lines: list[str] = field(default_factory=list)
    first_value_line: int = 0
    next_code: int = _FIRST_VALUES
    fault: tuple[str, int] | None = None

    def field(self, row: int, number: int) -> str:
        fields = self.headers.get(row, ())
        return fields[number - 1].strip() if number <= len(fields) else ""


def _pieces(passages: Iterator[str], number: int) -> Iterator[tuple[int, str | re.Match[str]]]:
    """Each usual cut whole, and all else line by line, with the number of its first line."""
    for passage in passages:
        at = 0
        while at <= len(passage):
            if (usual := _USUAL.match(passage, at)) and _is_usual_day(usual["day"]):
                yield number, usual
                number, at = number + 28 + bool(usual["pairs"]), usual.end()
            else:
                end = found if (found := passage.find("\n", at)) >= 0 else len(passage)
                yield number, passage[at:end]
                number, at = number + 1, end + 1


@lru_cache(maxsize=1024)
def _is_usual_day(day: str) -> bool:
    return [count for _, count in _days(f"{day}000000", f"{day}235900")[0]] == [96]


def _cuts(pieces: Iterator[tuple[int, str | re.Match[str]]]) -> Iterator[_Cut | tuple[int, re.Match[str]]]:
    """Damage costs only the cut that it is in: a row that cannot belong to one starts the next."""
    cut = _Cut(0)
    for number, line in pieces:
        if not isinstance(line, str):
            if cut.lines:
                yield cut
                cut = _Cut(0)
            yield number, line
            continue
        fields = line.replace('"', "").rstrip(", \t").split(",")
        first = fields[0].strip()
        if not first and len(fields) == 1:
            continue
        code = int(first) if first.isascii() and first.isdigit() and len(first) <= 8 else -1
        if code >= _FIRST_VALUES:
            if code != cut.next_code:
                cut.fault = cut.fault or (f"row {code} stands where row {cut.next_code} belongs", number)
            elif len(fields) % 3 or any(map(str.strip, fields[3::3])):
                cut.fault = cut.fault or ("the row is not made of triples: value, status, empty", number)
            cut.first_value_line = cut.first_value_line or number
            cut.next_code += 1
            cut.values += fields[1::3]
        else:
            if code == 1 or code in cut.headers or (1 in cut.headers and (cut.values or code < 0)):
                if cut.lines:
                    yield cut
                cut = _Cut(number)
            cut.headers[code] = fields
        cut.line = cut.line or number
        cut.lines.append(line)
    if cut.lines:
        yield cut


@lru_cache(maxsize=1024)
def _days(start: str, stop: str) -> tuple[list[tuple[str, int]], str | None]:
    """Each day with its count of intervals, or else what is wrong with the times."""
    period = f"{start[:20]!r} to {stop[:20]!r}"
    if not (re.fullmatch(r"\d{8}000000", start) and re.fullmatch(r"\d{8}(235900|235959|240000)", stop)):
        return [], f"{period} is not whole days, from 000000 to 235900 or 235959"
    try:
        first, last = date.fromisoformat(start[:8]), date.fromisoformat(stop[:8])
        if first > last:
            return [], f"{period} stops before it starts"
        if (count := (last - first).days + 1) > limits.CUT_DAYS:
            return [], f"{period} is {count:,} days, past the limit of {limits.CUT_DAYS} days in a cut"
        return [(day.isoformat(), interval_count(day)) for day in days_between(first, last)], None
    except (ValueError, OverflowError):
        return [], f"{period} has a day that does not exist"


def _header_fault(cut: _Cut, days_fault: str | None) -> str | None:
    if 1 not in cut.headers:
        return "these rows follow no 00000001 row"
    if days_fault:
        return days_fault
    if cut.field(1, 3) not in _CHANNELS:
        return f"channel {cut.field(1, 3)!r} is not 1 (generation) or 4 (load)"
    if cut.field(1, 6).upper() == "N":
        return "row 00000001 says that the meter ignores daylight saving time"
    if cut.field(2, 8) != "900":
        return f"row 00000002 gives {cut.field(2, 8) or 'no'} seconds an interval, and 900 are needed"
    if cut.field(2, 9) not in ("", "1", "01"):
        return f"row 00000002 gives the unit {cut.field(2, 9)!r}, and 01 (kWh) is needed"
    if len(cut.field(4, 2)) != len("YYYYMMDDHHMMSS"):
        return "row 00000004 does not give the read's timestamp as YYYYMMDDHHMMSS"
    return None


def _count_fault(cut: _Cut, days: list[tuple[str, int]]) -> str | None:
    needed = sum(count for _, count in days)
    if len(cut.values) == needed:
        return None
    period = " to ".join(dict.fromkeys([days[0][0], days[-1][0]]))
    return f"has {len(cut.values)} values, and {period} has {needed} intervals"


@lru_cache(maxsize=2**17)
def _as_iso(timestamp: str) -> str:
    """This form spares the loader a survey of the dates. One that is no time is left for the checks to name."""
    if timestamp.isdigit():
        with suppress(ValueError):
            return str(datetime.fromisoformat(f"{timestamp[:8]}T{timestamp[8:]}"))
    return timestamp


def _add(spool: Spool, cut: _Cut, duns: str) -> None:
    days, days_fault = _days(cut.field(1, 4), cut.field(1, 5))
    fault, line = _header_fault(cut, days_fault), cut.line
    if not fault:
        fault, line = cut.fault or (_count_fault(cut, days), cut.line)
    esi_id, channel = cut.field(1, 2), _CHANNELS.get(cut.field(1, 3))
    if fault:
        content = "\n".join(cut.lines)[:100_000]
        spool.add(cut.line, [esi_id, None, channel, None, None, fault, line, content, 0, spool.count + 1])
        return
    start, received_at = 0, _as_iso(cut.field(4, 2))
    for day, count in days:
        described = [esi_id, day, channel, duns, received_at, None, cut.first_value_line, None, start]
        spool.add(cut.line, [*described, spool.count + 1, *cut.values[start : start + count]])
        start += count


def _add_usual(spool: Spool, line: int, cut: re.Match[str], duns: str) -> None:
    esi_id, channel, day, received_at, pairs, *values = cut.groups()
    spool.count += 1
    spool.write(
        f"{line},{esi_id},{day[:4]}-{day[4:6]}-{day[6:]},{_CHANNELS[channel]},{duns},{_as_iso(received_at)},,"
        f"{line + 4 + bool(pairs)},,0,{spool.count},{','.join(values)},,,,\n"
    )


@lru_cache(maxsize=1024)
def _duns(pairs: str) -> str:
    sender = re.search(r"sender *= *(\w+)", pairs.replace('"', ""), re.IGNORECASE)
    return sender[1] if sender else ""


def read(source: Source) -> Iterator[Records]:
    senders, are_bare = [], True
    with Spool(source.scratch, [*_COLUMNS, "skipped", "ordinal", *INTERVAL_COLUMNS]) as spool:
        for member in source.members:
            numbers = set()
            for cut in _cuts(_pieces(member.sheet.text.passages(source.on_progress), member.first_line)):
                if isinstance(cut, _Cut):
                    duns = _duns(",".join(cut.headers.get(30, ())))
                    _add(spool, cut, duns)
                    are_bare = are_bare and bool(_BARE.fullmatch("".join(cut.values)))
                else:
                    duns = _duns(cut[1]["pairs"] or "")
                    _add_usual(spool, *cut, duns)
                numbers.add(duns)
            senders.append(dict.fromkeys(numbers - {""}, ""))
    values = ", ".join(INTERVAL_COLUMNS)
    query = f"""
        select * replace (fault_line::bigint as fault_line, ordinal::bigint as ordinal),
            {sender_of(source, "duns", senders)} as sender,
            list_transform(range(100), lambda n: fault_line::bigint + (skipped::int + n) // 4) as interval_lines,
            coalesce(as_written, concat_ws(',', esi_id, operating_day, channel, {values})) as content
        from """
    types = dict.fromkeys(INTERVAL_COLUMNS, str(input_tables()["interval_usage"].wide))
    names = {"intervals": "value", "received_at": "timestamp of row 00000004"}
    records = Records("interval_usage", query + spool.sql, names)
    if are_bare and is_large([spool.path]):
        # The days of a cut share its line, so a line that was stored may have been refused too.
        shortcut = Shortcut(None, lambda stored: records.sql, lambda: records)
        yield Records(records.table, query + spool.typed(types), names, shortcut)
    else:
        yield records


def recognise(sheet: Sheet) -> Header | None:
    return Header(0, ()) if re.search(r'^ *"?0000000[12]"? *,.*,.*,', sheet.start, re.MULTILINE) else None


LAYOUT = Layout("AMS .lse", recognise, read, Turn.USAGE, can_bundle=with_any_header)
