"""How a sheet writes its numbers, and the SQL that reads them. What cannot be read is null."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import duckdb

from ercot_das.readers.kit.bundles import Member
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.hints import DecimalMark
from ercot_das.sql import literal

_GROUPERS = " \xa0\u202f\u2009'\u2019"
# Excel's Accounting format sets the dollar sign apart, and writes 0 as a dash. A dash alone may mean no value.
_SPACED_DOLLAR, _ACCOUNTING_ZERO = r"\$[\s\xa0]+(.)", r"^[\s\xa0]*\$[\s\xa0]*-[\s\xa0]*$"


@dataclass(frozen=True)
class Numbers:
    decimal_mark: str = "."
    # What may stand between thousands. None if every number is bare, so that a cast will do.
    groupers: str | None = None

    def read(self, cell: str, data_type: str, unit: str | None = None) -> str:
        """2.5% is 2.5 where the unit is percent, 0.025 where it is a fraction, and otherwise no number."""
        if self.groupers is None:
            return f"try_cast({cell} as {data_type})"
        if unit in ("percent", "fraction"):
            cell = rf"regexp_replace({cell}, '[\s\xa0]*%\s*$', '{'e-2' if unit == 'fraction' else ''}')"
        cell = (
            rf"regexp_replace(regexp_replace({cell}, '{_ACCOUNTING_ZERO}', '0'), '{_SPACED_DOLLAR}', '$\1')"
        )
        mark, group = re.escape(self.decimal_mark), f"[{self.groupers}]"
        digits = rf"(\d+|[1-9]\d{{0,2}}({group}\d{{3}})+)({mark}\d*)?|{mark}\d+"
        signed = r"([-+\x{2212}]?\$?|\$[-\x{2212}])"
        pattern = rf"[\s\xa0]*({signed}({digits})([eE][-+]?\d+)?|(\$\(|\(\$?)({digits})\))[\s\xa0]*"
        before, after = f"{self.decimal_mark}(\u2212)$\t{self.groupers}", ".--"
        bare = f"translate({cell}, {literal(before)}, '{after}')"
        return f"if(regexp_full_match({cell}, {literal(pattern)}), try_cast({bare} as {data_type}), null)"


_WITH_MARK: dict[str, Numbers] = {
    DecimalMark.POINT: Numbers(".", _GROUPERS + ","),
    DecimalMark.COMMA: Numbers(",", _GROUPERS + "."),
}


def not_bare(cells: Sequence[str]) -> str:
    """An aggregate for a first look at a relation. A cast alone would read 1_0 as 10."""
    return rf"bool_or(regexp_matches({_joined(cells)}, '[^0-9.|eE+ -]|\d \d'))" if cells else "false"


@dataclass(frozen=True)
class NumberSurvey:
    """Finds a sheet's decimal mark, unless the user has given it, and says what it has guessed."""

    db: duckdb.DuckDBPyConnection
    members: Sequence[Member]
    mark: str | None
    delimiter: str

    def numbers(self, rows: str, cells: Sequence[str], *, are_bare: bool) -> Numbers:
        """The numbers that can be read only one way decide, or else the delimiter does."""
        if not cells or (are_bare and self.delimiter != ";" and self.mark != DecimalMark.COMMA):
            return Numbers()
        if self.mark:
            return _WITH_MARK[self.mark]
        if self.members[1:]:
            self.members[0].remarks.must_be_alone = True
            return Numbers()
        [(points, commas, point_doubt, comma_doubt)] = self.db.execute(
            f"""select {_proof("[.]", ",")}, {_proof(",", "[.]")}, {_doubt("[.]")}, {_doubt(",")}
            from (select source_line, {_joined(cells)} as cells from {rows})"""
        ).fetchall()
        doubtful = None
        if self.delimiter == ";" and not comma_doubt:
            doubtful = point_doubt
        elif self.delimiter not in ";," and not point_doubt:
            doubtful = comma_doubt
        if doubtful and not points and not commas:
            raise FileRefused(
                f"line {doubtful[0]}: {doubtful[1]} is ambiguous, as no other number shows whether its mark "
                "is for decimals or for thousands. Give --decimal-mark point or --decimal-mark comma"
            )
        # Of two marks, the rarer is refused, and neither is trusted to stand between thousands.
        if points and commas:
            found = Numbers("," if commas > points else ".", _GROUPERS)
        elif commas and point_doubt and self.delimiter == ",":
            found = Numbers(".", _GROUPERS)
        else:
            is_comma = commas or (self.delimiter == ";" and not points)
            found = _WITH_MARK[DecimalMark.COMMA if is_comma else DecimalMark.POINT]

        doubt = comma_doubt or point_doubt
        if found.decimal_mark == "," and (commas or doubt):
            self._announce("the decimal mark", doubt, "point", is_doubtful=bool(doubt and commas < 2))
        elif comma_doubt and not points and not commas:
            self._announce("a mark between thousands", doubt, "comma", is_doubtful=self.delimiter != ",")
        return found

    def _announce(self, role: str, doubt: tuple[int, str] | None, other: str, *, is_doubtful: bool) -> None:
        example = f", which decides {doubt[1]} on line {doubt[0]}" if doubt else ""
        advice = f"If that is wrong, load the file again with --decimal-mark {other}"
        remark = f"the comma was read as {role}{example}. {advice}"
        self.members[0].remarks.add(remark, is_doubtful=is_doubtful)


def _holds(pattern: str) -> str:
    return f"regexp_extract(cells, {literal(rf'[|][-+($ ]*({pattern})[) %]*[|]')}, 1)"


def _proof(mark: str, other: str) -> str:
    """An aggregate: how many rows have a number in which this can only be the decimal mark."""
    decimals = rf"\d*{mark}(\d\d?|\d{{4,}}|\d+[eE][-+]?\d+)|(0?|\d{{4,}}){mark}\d+"
    grouped = rf"\d+(({other}|[{_GROUPERS}])\d{{3}})+{mark}\d+|\d+({other}\d{{3}}){{2,}}"
    return f"count(*) filter ({_holds(f'{decimals}|{grouped}')} <> '')"


def _doubt(mark: str) -> str:
    """An aggregate: the first number, with its line, in which this mark may be either."""
    example = _holds(rf"[1-9]\d?\d?{mark}\d{{3}}")
    return f"min((source_line, {example})) filter ({example} <> '')"


def _joined(cells: Sequence[str]) -> str:
    return f"concat_ws('|', '', {', '.join(cells)}, '')"
