"""How a file writes its dates and numbers, and the SQL that reads them. What cannot be read is null."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import duckdb

from ercot_das.readers.kit.files import FileRefused
from ercot_das.sql import literal

_TIME = r"\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[AaPp][Mm])?"
_ZONE = r"Z|UTC|GMT|C[SD]T|[+-]\d\d(?::?\d\d)?"
_ZONED = rf"^(.*{_TIME}) ?({_ZONE})$"
_TIME_FORMATS = ("", " %H:%M", " %H:%M:%S", " %H:%M:%S.%f", " %I:%M %p", " %I:%M:%S %p", " %I:%M%p")
_NAMED_MONTHS = ("%d-%b-%Y", "%d %b %Y", "%d %B %Y", "%b %d, %Y", "%B %d, %Y", "%b %d %Y", "%d%b%Y")
_GROUPERS = " \xa0\u202f\u2009'\u2019"

MACROS = r"""
create macro tidy(cell) as nullif(trim(replace(cell::varchar, chr(9), ' ')), '');
create macro plain_code(cell) as regexp_replace(lower(cell), '[ _-]', '', 'g');
create macro is_blank(cell) as
    cell is null or coalesce(lower(tidy(cell)), 'null') in ('null', 'nan', 'na', 'n/a', 'none', 'nat', '\n');
create macro to_central(utc) as timezone('America/Chicago', timezone('UTC', utc));
create macro later_utc(central) as timezone('UTC', timezone('America/Chicago', central::timestamp));
-- Like Python, take a time in the repeated autumn hour as the first of the two.
create macro to_utc(central) as
    least(later_utc(central), later_utc(central - interval 1 hour) + interval 1 hour);
-- Time zone arithmetic is slow, and the clocks only ever change on a Sunday.
create macro interval_count(day) as case
    when isodow(day) = 7 then (date_diff('minute', later_utc(day), later_utc(day + 1)) // 15)::int
    when day is not null then 96 end;
create macro zone_minutes(zone) as case
    when zone in ('Z', 'UTC', 'GMT') then 0 when zone = 'CST' then -360 when zone = 'CDT' then -300
    else try_cast(zone[:3] as int) * 60
        + coalesce(try_cast(zone[1] || replace(zone[4:], ':', '') as int), 0) end;
"""


@dataclass(frozen=True)
class Dates:
    day_first: bool = False
    # Whether all are like 2024-07-31 or 2024-07-31 06:00:00, which DuckDB reads fastest.
    all_iso: bool = False
    # Whether all are like 07/31/2024 or 07/31/2024 06:00:00, as in most of the market's files.
    all_slashed: bool = False

    def wall_clock(self, text: str) -> str:
        """The date and time as written, less any offset."""
        if self.all_iso:
            return f"try_cast({text} as timestamp)"
        numeric = ["%d/%m/%Y", "%d-%m-%Y"] if self.day_first else ["%m/%d/%Y", "%m-%d-%Y"]
        if self.all_slashed:
            return f"try_strptime({text}, {[numeric[0] + time for time in _TIME_FORMATS[:3]]})"
        formats = [
            day.replace("%Y", year) + time
            for day in (*numeric, "%d.%m.%Y", *_NAMED_MONTHS)
            for year in ("%y", "%Y")
            for time in _TIME_FORMATS
        ]
        formats += [f"%Y-%m-%d{time}" for time in _TIME_FORMATS[4:]]
        local = rf"regexp_replace({text}, '{_ZONED}', '\1')"
        return rf"""case
            when regexp_full_match({text}, '(19|[2-9]\d)\d\d[-/]\d\d?[-/]\d\d?([T ]+{_TIME} ?({_ZONE})?)?')
                and not regexp_matches({text}, '[AaPp][Mm]') then try_cast({local} as timestamp)
            when regexp_full_match({text}, '\d{{8}}') then try_strptime({text}, '%Y%m%d')
            when regexp_full_match({text}, '\d{{14}}') then try_strptime({text}, '%Y%m%d%H%M%S')
            when regexp_full_match({text}, '[2-7]\d{{4}}([.,]\d+)?') then timestamp '1899-12-30'
                + to_seconds(round(replace({text}, ',', '.')::double * 86400))
            when not regexp_matches({text}, '^\D*$|^\d\d?[/.-]\w+[/.-](\d|\d{{3}})( |$)')
                then try_strptime({local}, {formats}) end"""

    def offset(self, text: str) -> str:
        """Minutes ahead of UTC, or null where none is written."""
        if self.all_iso or self.all_slashed:
            return "null::int"
        return f"zone_minutes(regexp_extract({text}, '{_ZONED}', 2))"

    def utc(self, text: str) -> str:
        return f"""list_transform([{self.wall_clock(text)}],
            lambda t: coalesce(t - to_minutes({self.offset(text)}), to_utc(t)))[1]"""

    def day(self, text: str) -> str:
        """A date. A timestamp is one only at midnight, as written or in Central time."""
        return f"""list_transform([{self.wall_clock(text)}], lambda t: case when t = t::date then t::date
            when to_central(t - to_minutes({self.offset(text)}))::time = time '00:00'
            then to_central(t - to_minutes({self.offset(text)}))::date end)[1]"""


@dataclass(frozen=True)
class Numbers:
    decimal_mark: str = "."
    # What may stand between thousands. None if every number is bare, so that a cast will do.
    groupers: str | None = None

    def read(self, cell: str, data_type: str) -> str:
        if self.groupers is None:
            return f"try_cast({cell} as {data_type})"
        mark, group = re.escape(self.decimal_mark), f"[{self.groupers}]"
        digits = rf"(\d+|[1-9]\d{{0,2}}({group}\d{{3}})+)({mark}\d*)?|{mark}\d+"
        pattern = rf"[\s\xa0]*([-+\x{{2212}}]?\$?({digits})([eE][-+]?\d+)?|\(\$?({digits})\))[\s\xa0]*"
        before, after = f"{self.decimal_mark}(\u2212)$\t{self.groupers}", ".--"
        bare = f"translate({cell}, {literal(before)}, '{after}')"
        return f"if(regexp_full_match({cell}, {literal(pattern)}), try_cast({bare} as {data_type}), null)"


def not_iso(cells: Sequence[str]) -> str:
    """An aggregate for a first look at a relation: whether `survey_dates` is needed."""
    return _any_unlike(cells, r"(19|[2-9]\d)\d\d-\d\d-\d\d( \d\d:\d\d:\d\d(\.\d+)?)?")


def not_bare(cells: Sequence[str]) -> str:
    """Likewise for `survey_numbers`. A cast alone would read 1_0 as 10."""
    return rf"bool_or(regexp_matches({_joined(cells)}, '[^0-9.|eE+ -]|\d \d'))" if cells else "false"


def survey_dates(db: duckdb.DuckDBPyConnection, rows: str, cells: Sequence[str]) -> Dates:
    """Slashed dates are month first, unless the file holds one that can only be day first."""
    found = db.execute(
        rf"""with written as (
            select cell, min(source_line) as line
            from (select source_line, replace(split_part(unnest([{", ".join(cells)}]), ' ', 1), '-',
                '/') as cell
                  from {rows})
            where regexp_full_match(cell, '\d\d?/\d\d?/(\d\d|\d{{4}})') group by cell
        )
        select try_strptime(cell, '%m/%d/%Y') is null as day_first, min(line), arg_min(cell, line)
            from written
        where (try_strptime(cell, '%m/%d/%Y') is null) <> (try_strptime(cell, '%d/%m/%Y') is null)
        group by all order by all"""
    ).fetchall()
    if len(found) == 2:
        (_, line, cell), (_, other_line, other_cell) = found
        raise FileRefused(
            f"its dates are ambiguous: {cell} on line {line} is month first, and {other_cell} on line "
            f"{other_line} is day first. Write them as 2024-07-31"
        )
    slashed = r"\d\d?/\d\d?/(19|[2-9]\d)\d\d( \d\d?:\d\d(:\d\d)?)?"
    [(has_others,)] = db.execute(f"select {_any_unlike(cells, slashed)} from {rows}").fetchall()
    return Dates(day_first=bool(found and found[0][0]), all_slashed=not has_others)


def survey_numbers(db: duckdb.DuckDBPyConnection, rows: str, cells: Sequence[str], delimiter: str) -> Numbers:
    """Find the decimal mark from numbers that can be read only one way, or else from the delimiter."""

    def holds(pattern: str) -> str:
        return f"regexp_extract(cells, {literal(rf'[|] *[-+($]*({pattern})[) ]*[|]')}, 1)"

    def proof(mark: str, other: str) -> str:
        decimals = rf"\d*{mark}(\d\d?|\d{{4,}}|\d+[eE][-+]?\d+)|(0?|\d{{4,}}){mark}\d+"
        grouped = rf"\d+(({other}|[{_GROUPERS}])\d{{3}})+{mark}\d+|\d+({other}\d{{3}}){{2,}}"
        return f"count_if({holds(f'{decimals}|{grouped}')} <> '')"

    def doubt(mark: str) -> str:
        example = holds(rf"[1-9]\d?\d?{mark}\d{{3}}")
        return f"min((source_line, {example})) filter ({example} <> '')"

    [(points, commas, point_doubt, comma_doubt)] = db.execute(
        f"""select {proof("[.]", ",")}, {proof(",", "[.]")}, {doubt("[.]")}, {doubt(",")}
        from (select source_line, {_joined(cells)} as cells from {rows})"""
    ).fetchall()
    if points and commas:
        # The fewer are refused, and neither mark is trusted to stand between thousands.
        return Numbers("," if commas > points else ".", _GROUPERS)
    if commas and point_doubt and delimiter == ",":
        return Numbers(".", _GROUPERS)
    doubtful = {";": not comma_doubt and point_doubt, ",": None}.get(
        delimiter, not point_doubt and comma_doubt
    )
    if doubtful and not points and not commas:
        raise FileRefused(
            f"line {doubtful[0]}: {doubtful[1]} is ambiguous, as no other number shows whether its mark "
            "is for decimals or for thousands. Save the file with commas between fields and points in numbers"
        )
    if commas or (delimiter == ";" and not points):
        return Numbers(",", _GROUPERS + ".")
    return Numbers(".", _GROUPERS + ",")


def _any_unlike(cells: Sequence[str], pattern: str) -> str:
    unlike = [f"not regexp_full_match({cell}, '{pattern}')" for cell in cells]
    return f"bool_or({' or '.join(unlike) or 'false'})"


def _joined(cells: Sequence[str]) -> str:
    return f"concat_ws('|', '', {', '.join(cells)}, '')"


def boolean(text: str) -> str:
    return f"""case when lower({text}) in ('true', 't', 'yes', 'y', '1', '1.0') then true
        when lower({text}) in ('false', 'f', 'no', 'n', '0', '0.0') then false end"""
