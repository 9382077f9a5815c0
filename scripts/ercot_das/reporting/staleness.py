"""Which loads and days each part of the reports must build again. When in doubt, it is built."""

from collections.abc import Callable
from datetime import date
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.clock import ONE_DAY, days_between
from ercot_das.reporting.basis import Basis
from ercot_das.sql import literal
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import read_input
from ercot_das.workspace.tables import input_tables


class Staleness:
    """With no earlier basis, everything is stale. Ask for the loads first, and `note` their records."""

    def __init__(
        self, db: duckdb.DuckDBPyConnection, ledger: Ledger, before: Basis | None, now: Basis
    ) -> None:
        self._db, self._ledger, self._before, self._now = db, ledger, before, now
        withdrawn = set(now.withdrawn) - set(before.withdrawn if before else ())
        last_seen = before.last_file_id if before else 0
        self._changed = [e for e in ledger.entries if e.file_id > last_seen or e.file_id in withdrawn]
        db.execute(
            "create table periods (table_name varchar, start_date date, last_day date, is_stale boolean)"
        )

    def loads(self, inputs: set[str], file_records: str) -> set[int]:
        """`file_records` is the kept `int_file_records`."""
        file_ids = {entry.file_id for entry in self._changed if entry.table_name in inputs}
        if self._before:
            conditions = [
                f"({day} >= '{start}' and {day} < '{stop}')"
                for start, stop in self._changed_periods("registration")
                for day in ("start_date", "last_day")
            ]
            conditions.append(
                f"unregistered_esi_id in (select esi_id from {self._changed_rows('service_history')})"
            )
            # Rows with no days are refused ones, whose sender counts only if it is a TDSP.
            conditions += ["start_date is null"] * self._differs("tdsps")
            low, high = sorted([self._before.detail_from, self._now.detail_from])
            conditions.append(f"(last_day >= '{low}' and last_day < '{high}')")
            file_ids |= self._values(f"select distinct file_id from {file_records} where {_any(conditions)}")
        return {self._ledger.load_ids[file_id] for file_id in file_ids}

    def note(self, file_records: str, stale_loads: set[int]) -> None:
        """The days that the loads' records cover, before they are built again and after."""
        stale = [file_id for file_id, load_id in self._ledger.load_ids.items() if load_id in stale_loads]
        self._db.execute(f"""insert into periods
            select distinct table_name, start_date, last_day, file_id in (select unnest({stale}::int[]))
            from {file_records} where start_date is not null""")

    def usage_days(self, stale_loads: set[int], few_records: int) -> tuple[set[date], set[date]]:
        """The days to build whole, and those of which the loads have only a few records, such as late ones.

        Whether a day ends a stretch of load depends on the day after it, and on which day is today.
        """
        stored, changed = self._days_of_usage("true"), self._days_of_usage("is_stale")
        if not self._before:
            return stored, set()
        whole = self._values(f"""select operating_day from {self._usage_of(stale_loads)}
            group by operating_day having count(*) > {few_records}""")
        first, last = sorted(date.fromisoformat(basis.today) for basis in (self._before, self._now))
        whole |= {day for day in stored if first <= day < last}
        if self._differs("tested_premises"):
            whole |= {day for day in stored if 6 <= day.month <= 9}
        whole = stored & (whole | {day - ONE_DAY for day in whole})
        if not self.only_add_usage(stale_loads):
            changed = stored & (changed | {day - ONE_DAY for day in changed})
        return whole, changed - whole

    def only_add_usage(self, stale_loads: set[int]) -> bool:
        """If so, a late record need not look at the days beside its own: an end of a stretch too many does no harm."""
        last_seen = self._before.last_file_id if self._before else 0
        are_new = all(self._ledger.load_ids.get(last_seen, 0) < load_id for load_id in stale_loads)
        return are_new and not self._values(
            f"select 1 from {self._usage_of(stale_loads)} where is_deleted limit 1"
        )

    def write_premises(self, stale_loads: set[int], days: set[date], folder: Path) -> int:
        """Lists the only ESI IDs whose rows of these days the loads can have changed, and counts them."""
        seen = [str(near) for day in days for near in (day, day + ONE_DAY)]
        premises = f"""select distinct esi_id from {self._usage_of(stale_loads)}
            where operating_day in (select unnest({seen}::date[]))"""
        [count] = self._values(f"copy ({premises}) to {literal(folder / 'premises.parquet')}")
        return int(count)

    def run_days(self, inputs: set[str]) -> set[date]:
        """Those whose runs have changed, or whose rows of these inputs have. Some may no longer be reported."""
        before, now = self._before.days if self._before else {}, self._now.days
        days = {
            date.fromisoformat(day) for day in before.keys() | now.keys() if before.get(day) != now.get(day)
        }
        changed_inputs = inputs & {str(entry.table_name) for entry in self._changed}
        for table in changed_inputs if self._before else ():
            is_by_day = "operating_day" in input_tables()[table].key
            days |= self._changed_days(table) if is_by_day else self._all_days()
        return days

    def comparison_days(self, inputs: set[str], kept_rows: Callable[[str], str]) -> set[date]:
        if not self._before or any(map(self._differs, ("names", "fees", "ercot_lses", "settled_lses"))):
            return self.run_days(set()) | self._all_days()
        # A variance shows its day's next run, which changes as time passes.
        old, new = (basis.checksums["deadlines"] for basis in (self._before, self._now))
        moved_on = {
            day
            for days in map(kept_rows, ("rpt_ercot_variance_days", "rpt_ercot_aml_variance_days"))
            for day in self._values(f"select distinct operating_day from {days} where variance_count > 0")
            if old.get(str(day)) != new.get(str(day))
        }
        return self.run_days(inputs) | moved_on

    def estimate_days(self, inputs: set[str]) -> set[date]:
        """A read counts on all of its days. It may replace one that starts with it, and it rests on their profiles."""
        days = self.run_days(inputs - {"interval_usage", "meter_reads", "load_profiles"})
        if not self._before:
            return days
        profiled = (
            f"from {self._changed_rows('load_profiles')} where operating_day between start_date and last_day"
        )
        reads = self._db.execute(f"""select distinct start_date, last_day from periods
            where table_name = 'meter_reads' and (exists ({profiled})
                or start_date in (select start_date from periods where table_name = 'meter_reads' and is_stale))""")
        read_days = {day for first, last in reads.fetchall() for day in self._reported(first, last)}
        return days | self._days_of_usage("is_stale") | read_days | self._days_with_other("readiness")

    def customer_days(self, inputs: set[str]) -> set[date]:
        """A run's records never change, so only its prices and the list can."""
        days = self.run_days(inputs)
        return days | self._days_with_other("customers") if self._before else days

    def _days_with_other(self, subject: str) -> set[date]:
        return {
            date.fromisoformat(day)
            for start, stop in self._changed_periods(subject)
            for day in self._now.days
            if start <= day < stop
        }

    def _all_days(self) -> set[date]:
        return set(map(date.fromisoformat, self._now.days))

    def _reported(self, first: date, last: date) -> list[date]:
        days = self._now.days
        return days_between(
            max(first, date.fromisoformat(min(days))), min(last, date.fromisoformat(max(days)))
        )

    def _changed_periods(self, subject: str) -> list[tuple[str, str]]:
        """Those in which some premise's registration is not what it was, as far as the subject goes."""
        assert self._before
        old, new = (basis.checksums.get(subject, {}) for basis in (self._before, self._now))
        edges = sorted(day for day in old.keys() | new.keys() if old.get(day, 0) != new.get(day, 0))
        differences = accumulate(new.get(day, 0) - old.get(day, 0) for day in edges)
        periods = pairwise([*edges, "infinity"])
        return [period for period, difference in zip(periods, differences, strict=True) if difference]

    def _differs(self, subject: str) -> bool:
        return not self._before or self._before.checksums.get(subject) != self._now.checksums.get(subject)

    def _days_of_usage(self, where: str) -> set[date]:
        return self._values(
            f"select distinct start_date from periods where table_name = 'interval_usage' and {where}"
        )

    def _usage_of(self, load_ids: set[int]) -> str:
        return read_input("interval_usage", self._ledger.inputs, load_ids=load_ids)

    def _changed_days(self, table: str) -> set[date]:
        return self._values(f"select distinct operating_day from {self._changed_rows(table)}")

    def _changed_rows(self, table: str) -> str:
        """Those of the files that have come or gone."""
        file_ids = [entry.file_id for entry in self._changed if entry.table_name == table]
        load_ids = {self._ledger.load_ids[file_id] for file_id in file_ids}
        rows = read_input(table, self._ledger.inputs, load_ids=load_ids)
        return f"(from {rows} where file_id in {file_ids})"

    def _values(self, query: str) -> set[Any]:
        return {value for (value,) in self._db.execute(query).fetchall()}


def _any(conditions: list[str]) -> str:
    """A balanced tree, as DuckDB refuses a very deep one."""
    half = len(conditions) // 2
    return f"({_any(conditions[:half])} or {_any(conditions[half:])})" if half else conditions[0]
