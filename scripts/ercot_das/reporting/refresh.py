"""Builds the stale loads and days of each part of the reports, as many at a time as the memory allows."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path

from ercot_das.clock import ONE_DAY, days_between
from ercot_das.engine.batching import in_batches
from ercot_das.engine.dbt import Dbt
from ercot_das.engine.lineage import parents
from ercot_das.engine.resources import Resources
from ercot_das.reporting.kept import Kept, Pieces
from ercot_das.reporting.parts import Part, Parts
from ercot_das.reporting.staleness import Staleness
from ercot_das.sql import literal
from ercot_das.workspace.access import require_whole
from ercot_das.workspace.differences import HASHING, QUICK, Depth
from ercot_das.workspace.disk import files_in, temporary_folder
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import fetch, parquet_in
from ercot_das.workspace.record import Scope, for_reports, unit_of, within
from ercot_das.workspace.runs import PublishedRun, latest_runs

_FILE_RECORDS, _RUN_FILES = "int_file_records", "dim_run_files"
# The memory that a build takes to validate a meter record, to pick its version, and for a byte of a published run.
_BYTES_A_RECORD, _BYTES_A_VERSION, _BYTES_A_PUBLISHED_BYTE = 250, 150, 10
# And to price a day of a customer's premise.
_BYTES_A_LISTED_PREMISE = 15_000
# Where no more than one of a day's records in this many has changed, only their premises are built again.
_LATE_ONE_IN = 10
# DuckDB keeps up to 100 files open as it splits a build's rows.
_MOST_PIECES = 92


@dataclass(frozen=True)
class Refresh:
    workspace: Workspace
    ledger: Ledger
    runs: list[PublishedRun]
    dbt: Dbt
    variables: dict[str, object]
    resources: Resources
    kept: Kept

    def all_parts(self, parts: Parts, stale: Staleness, reported: Collection[date]) -> None:
        is_kept = self._is_kept(parts.loads)
        loads = stale.loads(parts.loads.inputs, self.kept.rows(_FILE_RECORDS) if is_kept else "")
        if is_kept:
            stale.note(self.kept.rows(_FILE_RECORDS), loads)
        self._loads(parts.loads, sorted(loads))
        stale.note(self.kept.rows(_FILE_RECORDS), loads)

        self._usage(parts.usage, stale, loads)
        # A run's figures are copied into the reports once, so it is worth hashing all of it then.
        with_new_runs = stale.run_days(set()).intersection(reported)
        self._require_runs(with_new_runs, HASHING)
        due = [
            (parts.runs, stale.run_days(parts.runs.inputs)),
            (parts.comparisons, stale.comparison_days(parts.comparisons.inputs, self.kept.rows)),
            (parts.estimates, stale.estimate_days(parts.estimates.inputs)),
        ]
        if parts.customers.kept_by:
            due.append((parts.customers, stale.customer_days(parts.customers.inputs)))
        self._require_runs(
            {day for _, days in due for day in days}.intersection(reported) - with_new_runs, QUICK
        )
        together: dict[frozenset[date], Part] = {}
        for part, stale_days in due:
            days = frozenset(stale_days.intersection(reported))
            together[days] = together[days] | part if days in together else part
        for days, part in together.items():
            listed = self._listed_premises() if part.kept_by.keys() & parts.customers.kept_by else 0
            self._days(part, days, self._bytes_a_day_of_runs(days) + listed * _BYTES_A_LISTED_PREMISE)
            if no_longer_reported := stale.run_days(set()).difference(reported):
                self._replace(part, no_longer_reported, None)

    def _usage(self, part: Part, stale: Staleness, loads: set[int]) -> None:
        records = self.ledger.usage_records_a_day
        whole, late = stale.usage_days(loads, records // _LATE_ONE_IN)
        self._days(part, whole, records * _BYTES_A_VERSION, reads_next_day=True)
        if late:
            with temporary_folder(self.kept.folder.parent) as premises:
                count = stale.write_premises(loads, late, premises)
                self._days(
                    part,
                    late,
                    count * _BYTES_A_VERSION,
                    premises,
                    reads_next_day=not stale.only_add_usage(loads),
                )

    def _loads(self, part: Part, load_ids: list[int]) -> None:
        records, file_ids = Counter[int](), defaultdict(list)
        for entry in self.ledger.entries:
            load_id = self.ledger.load_ids[entry.file_id]
            records[load_id] += entry.rows_read * (entry.table_name in part.inputs)
            file_ids[load_id].append(entry.file_id)

        def build(batch: Sequence[int], lean: dict[str, object]) -> None:
            pieces = Pieces.of_loads({load_id: file_ids[load_id] for load_id in batch})
            with self._built(part, {"only_loads": list(batch), **lean}) as built:
                for model in part.kept_by:
                    self.kept.replace(model, pieces, built / model, is_one_file=len(batch) == 1)

        if not load_ids and not self._is_kept(part):
            build([], {})
        mean_records = sum(records[load_id] for load_id in load_ids) // (len(load_ids) or 1)
        in_batches(load_ids, self._batch_size(mean_records * _BYTES_A_RECORD), build, part.title)

    def _days(
        self,
        part: Part,
        days: Collection[date],
        bytes_a_day: int,
        premises: Path | None = None,
        *,
        reads_next_day: bool = False,
    ) -> None:
        def build(batch: Sequence[date], lean: dict[str, object]) -> None:
            seen = sorted({*batch, *(day + ONE_DAY for day in batch if reads_next_day)})
            only = {
                "only_days": list(map(str, seen)),
                "only_runs": [run.run_id for run in self._runs_of(batch)],
                "only_premises": premises.as_posix() if premises else False,
            }
            with self._files_of_runs(part, batch) as listed, self._built(part, only | listed | lean) as built:
                self._replace(part, batch, built, premises, is_one_day=len(seen) == 1)

        if not days and not self._is_kept(part):
            build([], {})
        in_batches(sorted(days), self._batch_size(bytes_a_day), build, part.title)

    def _replace(
        self,
        part: Part,
        days: Collection[date],
        built: Path | None,
        premises: Path | None = None,
        *,
        is_one_day: bool = False,
    ) -> None:
        for model, by in part.kept_by.items():
            pieces = Pieces.of_days(days, premises, by_month=by == "month")
            self.kept.replace(model, pieces, built and built / model, is_one_file=is_one_day and by == "day")

    @contextmanager
    def _built(self, part: Part, variables: dict[str, object]) -> Iterator[Path]:
        with temporary_folder(self.kept.folder.parent) as built:
            self.dbt.export(
                part.selected, self.variables | variables | {"drop_built": True}, list(part.kept_by), built
            )
            yield built

    @contextmanager
    def _files_of_runs(self, part: Part, days: Collection[date]) -> Iterator[dict[str, object]]:
        """The var by which a part sees only the latest runs' lists of files, as each list grows with the years."""
        as_of_utc = datetime.fromisoformat(str(self.variables["as_of_utc"]))
        latest = latest_runs([run for run in self._runs_of(days) if run.as_of_utc <= as_of_utc])
        lists = {f"published/{latest[day].run_id}/{_RUN_FILES}" for day in days if day in latest}
        if not lists or f"source.ercot_das.published.{_RUN_FILES}" not in parents(
            self.dbt.nodes, part.selected
        ):
            yield {"indexed_marts": {_RUN_FILES: None}}
            return
        require_whole(self.workspace, within(set(map(unit_of, lists)), Scope(lists.__contains__)), HASHING)
        with temporary_folder(self.kept.folder.parent) as folder:
            rows = parquet_in(*(self.workspace.root / name for name in lists))
            fetch(f"copy (from {rows}) to {literal(folder / 'part.parquet')}")
            yield {"indexed_marts": {_RUN_FILES: folder.as_posix()}}

    def _listed_premises(self) -> int:
        [listed] = fetch(f"select count(distinct esi_id) as count from {self.ledger.rows('customers')}")
        return int(listed["count"])

    def _is_kept(self, part: Part) -> bool:
        return all((self.kept.folder / model).exists() for model in part.kept_by)

    def _runs_of(self, days: Collection[date]) -> list[PublishedRun]:
        wanted = set(days)
        return [run for run in self.runs if not wanted.isdisjoint(days_between(run.from_day, run.to_day))]

    def _require_runs(self, days: Collection[date], depth: Depth) -> None:
        if units := {f"published/{run.run_id}" for run in self._runs_of(days)}:
            require_whole(self.workspace, within(units, for_reports), depth)

    def _batch_size(self, bytes_each: int) -> int:
        fitting = self.resources.memory_bytes // (bytes_each or 1)
        return _MOST_PIECES if self.dbt.is_spark else max(1, min(_MOST_PIECES, fitting))

    def _bytes_a_day_of_runs(self, days: Collection[date]) -> int:
        def of_a_day(run: PublishedRun) -> int:
            files = files_in(self.workspace.published / run.run_id)
            size = sum(stat.st_size for name, stat in files.items() if not name.startswith("dim_run_files/"))
            return size // ((run.to_day - run.from_day).days + 1)

        return max(map(of_a_day, self._runs_of(days)), default=0) * _BYTES_A_PUBLISHED_BYTE
