"""Reads what the closes stored. It goes by the record alone, so it needs neither reports nor dbt."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from ercot_das.books.outcome import CHANGE_COLUMNS, Change
from ercot_das.clock import days_between, days_in_words, month_end, to_central
from ercot_das.sql import literal
from ercot_das.workspace.access import require_whole
from ercot_das.workspace.differences import HASHING
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import CLOSED_DAYS, JOURNALS, OF_CLOSES, Close, Ledger
from ercot_das.workspace.parquet import fetch, parquet_scan
from ercot_das.workspace.record import Scope, within

UNMOVED = "Months that did not move"


def require_whole_closes(workspace: Workspace, ledger: Ledger) -> None:
    """Hashes them all, however large: a wrong figure that was read from one could never be put right."""
    units = {f"load_id={ledger.load_ids[close.file_id]}" for close in ledger.closes}
    require_whole(workspace, within(units, Scope(lambda folder: folder.split("/")[1] in OF_CLOSES)), HASHING)


@dataclass(frozen=True)
class Journal:
    """That of one close, for one LSE or for all. Each property that gives text gives a relation in SQL."""

    ledger: Ledger
    close: Close
    lse: str | None = None

    @property
    def earlier(self) -> list[Close]:
        """The closes that stand before it, oldest first."""
        return [
            close for close in self.ledger.standing_closes if close.close_number < self.close.close_number
        ]

    @property
    def booked(self) -> str:
        """The rows of every close, reopened or not."""
        return f"(from {self._stored(JOURNALS)} where {f'lse = {literal(self.lse)}' if self.lse else 'true'})"

    @property
    def so_far(self) -> str:
        """Those of this close, and of the ones that stand before it. They add up to its cost."""
        numbers = [close.close_number for close in (*self.earlier, self.close)]
        return f"(from {self.booked} where close_number in {numbers})"

    @property
    def rows(self) -> str:
        """Each has the `line` of the bridge that it is a part of."""
        return f"(select *, {self._line} as line from {self.booked} where close_number = {self.close.close_number})"

    @property
    def days(self) -> str:
        """The run that stood for each day."""
        return f"(from {self._stored(CLOSED_DAYS)} where close_number = {self.close.close_number} and run_id not null)"

    def lines(self) -> dict[str, Change]:
        """Each has the cost of all its days before and after, so together they lead from one close to the next."""
        is_now = f"close_number = {self.close.close_number}"
        sums = {name: f"sum({name}) filter ({is_now})" for name in CHANGE_COLUMNS}
        sums |= {"previous_usd": f"sum(change_usd) filter (not {is_now})", "current_usd": "sum(change_usd)"}
        columns = ", ".join(f"coalesce({sql}, 0) as {name}" for name, sql in sums.items())
        rows = fetch(f"""
            select if(has_moved, {self._line}, '{UNMOVED}') as line, {columns}
            from (select *, bool_or({is_now}) over (partition by operating_month) as has_moved from {self.so_far})
            group by line, has_moved order by has_moved, min(operating_month), line desc""")
        return {row.pop("line"): Change(**row) for row in rows}

    def doubts(self) -> Iterator[str]:
        """What its figures lack."""
        month = self.close.accounting_month
        if to_central(self.close.as_of_utc).date() <= month_end(month):
            yield f"{month:%B %Y} had not ended by the as-of time."
        with_a_run = self._days_of(self.days)
        covered = days_between(min([month, *with_a_run, *self._days_of(self.rows)]), month_end(month))
        if lacking := set(covered) - with_a_run:
            yield f"No run counted for {days_in_words(lacking)} at the as-of time, so the books have no cost for them."
        if plain := self._days_of(f"(from {self.rows} where plain_price_intervals > 0)"):
            yield f"Some intervals of {days_in_words(plain)} are booked at a plain price (LZ), for want of LZEW."

    def seal(self, workspace: Workspace) -> str | None:
        found = workspace.seals().by_unit.get(f"load_id={self.ledger.load_ids[self.close.file_id]}")
        return found.sha256 if found else None

    @property
    def _line(self) -> str:
        is_own, basis = (
            f"operating_month = '{self.close.accounting_month}'",
            "if(basis = 'nlal', 'accrued', 'settled')",
        )
        return f"strftime(operating_month, '%B %Y') || if({is_own}, ', ' || {basis}, '')"

    def _days_of(self, rows: str) -> set[date]:
        return {row["operating_day"] for row in fetch(f"select distinct operating_day from {rows}")}

    def _stored(self, table: str) -> str:
        """The first close has rows in each table. One that a dead command left has a number that the ledger lacks."""
        files = parquet_scan(self.ledger.files(table), "hive_partitioning = false, union_by_name = true")
        return f"(from {files} where close_number <= {self.ledger.closes[-1].close_number})"
