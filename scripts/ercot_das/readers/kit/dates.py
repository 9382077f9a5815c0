"""How a sheet writes its dates, and the SQL that reads them. What cannot be read is null."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import duckdb

from ercot_das.readers.kit.bundles import LINES_IN_A_FILE, MEMBER, Member
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.hints import DateOrder
from ercot_das.readers.kit.notation import any_unlike
from ercot_das.readers.kit.remarks import Remarks

_TIME = r"\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[AaPp][Mm])?"
_ZONE = r"Z|UTC|GMT|C[SD]T|[+-]\d\d(?::?\d\d)?"
_TIME_AND_ZONE = rf",?[T ]+({_TIME}) ?({_ZONE})?$"
_YEAR = r"(19|[2-9]\d)\d\d"
ISO_DATE = rf"{_YEAR}-\d\d-\d\d"
_ISO = rf"{ISO_DATE}( \d\d:\d\d:\d\d(\.\d+)?)?"
_SLASHED = rf"\d\d?/\d\d?/{_YEAR}( ([01]?\d|2[0-3]):\d\d(:\d\d)?)?"
_NUMERIC = r"\d\d?[/.-]\d\d?[/.-](\d\d|\d{4})"
_NAMED_MONTHS = ("%d-%b-%Y", "%d-%B-%Y", "%d %b %Y", "%d %B %Y", "%d%b%Y")
_NAMED_MONTHS_FIRST = ("%b %d, %Y", "%B %d, %Y", "%b %d %Y", "%B %d %Y")
# Days since 1900, up to 2119, or the last day that a spreadsheet has.
_SERIAL = r"([2-7]\d{4}|2958465)([.,]\d+)?"
# Fewer rows than this share may be typing errors.
_STRAY_SHARE = 0.1


@dataclass(frozen=True)
class Dates:
    # Without one, 07/01/2024 is month first and 07.01.2024 is day first.
    order: str | None = None
    # Whether all are like 2024-07-31 or 2024-07-31 06:00:00, which DuckDB reads fastest.
    all_iso: bool = False
    # Whether all are like 07/31/2024 or 07/31/2024 06:00:00, as in most of the market's files.
    all_slashed: bool = False
    # Whether that is known only of a sample. A date that is not like it then raises `duckdb.InvalidInputException`.
    is_foreseen: bool = False

    def wall_clock(self, text: str) -> str:
        """The date and time as written, less any offset."""
        if self.is_foreseen:
            usual = replace(self, is_foreseen=False).wall_clock(text)
            is_alike = f"regexp_full_match({text}, '{_ISO if self.all_iso else _SLASHED}')"
            return f"coalesce(if({is_alike}, {usual}, null), if({text} is null, null, error('unforeseen')))"
        if self.all_iso:
            return f"try_cast({text} as timestamp)"
        slashed = "%d/%m/%Y" if self.order == DateOrder.DAY_FIRST else "%m/%d/%Y"
        if self.all_slashed:
            # A format that does not fit takes ten times as long as one that does.
            timed = f"try_strptime({text}, {[f'{slashed} %H:%M:%S', f'{slashed} %H:%M']})"
            return f"if(contains({text}, ':'), {timed}, try_strptime({text}, '{slashed}'))"
        dotted = "%m.%d.%Y" if self.order == DateOrder.MONTH_FIRST else "%d.%m.%Y"
        formats = []
        for form in (slashed, slashed.replace("/", "-"), dotted, *_NAMED_MONTHS, *_NAMED_MONTHS_FIRST):
            formats += [form.replace("%Y", "%y"), form]
        day = rf"""case
            when regexp_full_match(part[1], '{_YEAR}[-/.]\d\d?[-/.]\d\d?')
                then try_strptime(translate(part[1], '/.', '--'), '%Y-%m-%d')
            when regexp_full_match(part[1], '\d{{8}}') then try_strptime(part[1], '%Y%m%d')
            when regexp_full_match(part[1], '{_SERIAL}')
                then timestamp '1899-12-30' + to_seconds(round(replace(part[1], ',', '.')::double * 86400))
            when not regexp_matches(part[1], '^\D*$|^\d\d?[/.-]\w+[/.-](\d|\d{{3}})$')
                then try_strptime(part[1], {formats}) end"""
        spaced = rf"regexp_replace({text}, '^(\d{{8}})T?(\d\d)(\d\d)(\d\d)({_ZONE})?$', '\1 \2:\3:\4\5')"
        parts = f"""list_transform([{spaced}], lambda written:
            [regexp_replace(written, '{_TIME_AND_ZONE}', ''), regexp_extract(written, '{_TIME_AND_ZONE}', 1)])"""
        time = "to_microseconds((if(part[2] = '', 0, clock_seconds(part[2])) * 1e6)::bigint)"
        return f"list_transform({parts}, lambda part: {day} + {time})[1]"

    def offset(self, text: str) -> str:
        """Minutes ahead of UTC, or null where none is written."""
        if self.all_iso or self.all_slashed:
            return "null::int"
        return rf"zone_minutes(regexp_extract({text}, '(?:{_TIME}|\d{{8}}T?\d{{6}}) ?({_ZONE})$', 1))"

    def utc(self, text: str) -> str:
        return f"""list_transform([{self.wall_clock(text)}],
            lambda t: coalesce(t - to_minutes({self.offset(text)}), to_utc(t)))[1]"""

    def day(self, text: str) -> str:
        """A date. A timestamp is one only at midnight, as written or in Central time, or at the end of time."""
        central = f"to_central(to_the_second(t) - to_minutes({self.offset(text)}))"
        return f"""list_transform([{self.wall_clock(text)}], lambda t: case
            when t >= date '9999-12-31' then date '9999-12-31'
            when to_the_second(t)::time = time '00:00' then to_the_second(t)::date
            when {central}::time = time '00:00' then {central}::date end)[1]"""


def not_iso(cells: Sequence[str]) -> str:
    """An aggregate for a first look at a relation: whether a `DateSurvey` is needed."""
    return any_unlike(cells, _ISO)


@dataclass(frozen=True)
class _Evidence:
    """The rows that have a date of one kind, and the first such date."""

    rows: int = 0
    line: int = 0
    date: str = ""

    def __str__(self) -> str:
        return f"{self.date} on line {self.line}"

    def is_more_than_stray(self, dated_rows: int) -> bool:
        return self.rows == dated_rows or self.rows > max(1, dated_rows * _STRAY_SHARE)


@dataclass
class DateSurvey:
    """Finds one order for all of a sheet's dates, unless the user has given it, and says what it has guessed."""

    db: duckdb.DuckDBPyConnection
    members: Sequence[Member]
    order: str | None
    # The market's layouts are month first, so for them that is no guess.
    is_own_layout: bool
    is_done: bool = False

    def dates(self, rows: str, cells: Sequence[str]) -> Dates:
        if not (self.order or self.is_done):
            found = self._evidence(rows, cells)
            for member in self.members:
                self._find_order(found[member.number], member.remarks)
        [(has_others,)] = self.db.execute(f"select {any_unlike(cells, _SLASHED)} from {rows}").fetchall()
        return Dates(self.order, all_slashed=not has_others)

    def foreseen(self, sample: str, cells: Sequence[str]) -> Dates | None:
        """Without a look at every row, where a sample of one of the market's files has them all in a usual form."""
        unlike = f"select {not_iso(cells)}, {any_unlike(cells, _SLASHED)} from {sample}"
        [(has_other_than_iso, has_other_than_slashed)] = self.db.execute(unlike).fetchall()
        if has_other_than_iso is False:
            return Dates(all_iso=True, is_foreseen=True)
        if has_other_than_slashed is False and not self.is_own_layout:
            return Dates(self.order, all_slashed=True, is_foreseen=True)
        return None

    def _find_order(self, found: dict[str, _Evidence], remarks: Remarks) -> None:
        def announce(guess: str, other: str, *, is_doubtful: bool) -> None:
            # Any other guess is month first, so that the members of a bundle agree.
            remarks.must_be_alone |= is_doubtful
            advice = f"If that is wrong, load the file again with --date-order {other}"
            remarks.add(f"{guess}. {advice}", is_doubtful=is_doubtful)

        dated, months, days = found["any"], found["month"], found["day"]
        slashed, dotted = found["slashed"], found["dotted"]
        self.is_done |= bool(dated.rows)
        is_day_first, is_month_first = (kind.is_more_than_stray(dated.rows) for kind in (days, months))
        if days.rows > months.rows and is_day_first and not (months.rows and is_month_first):
            self.order = DateOrder.DAY_FIRST
            announce(f"its dates were read day first, because of {days}", "month-first", is_doubtful=True)
        elif days.rows and months.rows and (is_day_first or days.rows >= months.rows):
            raise FileRefused(
                f"its dates are ambiguous: {months} is month first, and {days} is day first. "
                "Write them as 2024-07-31, or give --date-order"
            )
        elif days.rows and not months.rows and not slashed.rows and dotted.rows:
            announce(f"its dates were read day first, as in {days}", "month-first", is_doubtful=True)
        elif days.rows:
            self.order = DateOrder.MONTH_FIRST
            guess = f"its dates were read month first, though {days} can only be day first"
            announce(guess, "day-first", is_doubtful=True)
        elif months.rows:
            self.order = DateOrder.MONTH_FIRST
            if dotted.rows:
                guess = f"its dates were read month first, because of {months}"
                announce(guess, "day-first", is_doubtful=True)
        elif dotted.rows:
            guess = f"dates with points, such as {dotted}, were read day first"
            announce(guess, "month-first", is_doubtful=True)
        elif slashed.rows and self.is_own_layout:
            announce(f"dates such as {slashed} were read month first", "day-first", is_doubtful=False)

    def _evidence(self, rows: str, cells: Sequence[str]) -> dict[int, dict[str, _Evidence]]:
        """Of each member. A date is `month` first, `day` first, or a `slashed` or `dotted` one that may be either."""
        found = self.db.execute(
            f"""with written as (
                select source_line,
                    regexp_extract(unnest([{", ".join(cells)}]), '^({_NUMERIC})([T, ]|$)', 1) as cell
                from {rows}
            ), kinds as (
                select cell, try_strptime(translate(cell, '.-', '//'), '%m/%d/%Y') as by_month,
                    try_strptime(translate(cell, '.-', '//'), '%d/%m/%Y') as by_day,
                    case when by_day is null and by_month is not null then 'month'
                        when by_month is null and by_day is not null then 'day'
                        when by_month <> by_day then if(contains(cell, '.'), 'dotted', 'slashed')
                        else 'either' end as kind
                from (select distinct cell from written where cell <> '')
            )
            select {MEMBER} as member, coalesce(kind, 'any'), count(distinct source_line),
                min((source_line % {LINES_IN_A_FILE}, cell))
            from written join kinds using (cell) group by member, rollup (kind)"""
        ).fetchall()
        evidence: dict[int, dict[str, _Evidence]] = defaultdict(lambda: defaultdict(_Evidence))
        for member, kind, count, first in found:
            evidence[member][kind] = _Evidence(count, *first)
        return evidence
