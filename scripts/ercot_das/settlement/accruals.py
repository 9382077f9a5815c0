"""Which past days `settle-due --accrue` accrues, and which of them must wait for a file."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date, datetime

from ercot_das.clock import day_ranges, days_between, midnight_utc
from ercot_das.engine.resources import Resources
from ercot_das.settlement.run import ACCRUED, MAX_DAYS, Run, RunType
from ercot_das.settlement.schedule import Schedule
from ercot_das.settlement.stops import stops
from ercot_das.workspace.runs import PublishedRun

_DAYS_IN_WORDS = re.compile(r"(\d{4}-\d\d-\d\d)(?: to (\d{4}-\d\d-\d\d))?")


@dataclass(frozen=True)
class Accruals:
    schedule: Schedule
    resources: Resources
    # The inputs that an accrual reads.
    tables: Collection[str]
    # Before service history was first received, no day can be accrued.
    first_receipt: datetime = datetime.min

    def days(self, latest: dict[date, PublishedRun]) -> list[date]:
        """The past days that are not settled, and have no accrual or an old one."""
        changed_at = self._last_change()
        return [
            day
            for day in self.schedule.days
            if day < self.schedule.today and (day not in latest or self._is_old(day, latest[day], changed_at))
        ]

    def runs(self, days: Collection[date]) -> Iterator[tuple[Run, list[str]]]:
        """One for each stretch of days, with what would stop it. A day that lacks something holds up no other."""
        for first, last in day_ranges((day, day) for day in days):
            all_days = days_between(first, last)
            for start in range(0, len(all_days), MAX_DAYS):
                yield from self._split(all_days[start : start + MAX_DAYS])

    def _split(self, stretch: list[date]) -> Iterator[tuple[Run, list[str]]]:
        run = self._run(stretch[0], stretch[-1])
        lacks = stops(self.schedule.ledger, run, self.resources)
        # A lack that names none of these days, such as of a profile that a read spans, is found by halving.
        apart = _days_named(lacks).intersection(stretch) or set(stretch[len(stretch) // 2 :])
        if not lacks or len(apart) == len(stretch) or run.as_of_utc < self.first_receipt:
            yield run, lacks
        else:
            yield from self.runs(set(stretch) - apart)
            yield from self.runs(apart)

    def _is_old(self, day: date, run: PublishedRun, changed_at: datetime) -> bool:
        """An accrual is made again each day and after each load, until the final is due and little more will come."""
        schedule = self.schedule
        initial_day, final_day = (
            schedule.due_days.get((day, kind)) for kind in (RunType.INITIAL, RunType.FINAL)
        )
        is_settled = not run.is_accrual or (
            schedule.settings["scope"] == "losses_only"
            and initial_day
            and run.as_of_utc >= midnight_utc(initial_day)
        )
        if is_settled or run.as_of_utc > schedule.now_utc:
            return False
        if final_day:
            return run.as_of_utc < midnight_utc(final_day)
        return run.as_of_utc < midnight_utc(schedule.today) or run.published_at_utc < changed_at

    def _last_change(self) -> datetime:
        ledger = self.schedule.ledger
        entries = [entry for entry in ledger.entries if entry.table_name in self.tables and entry.rows_loaded]
        withdrawals = [ledger.withdrawals[e.file_id] for e in entries if e.file_id in ledger.withdrawals]
        times = [entry.loaded_at for entry in entries] + [done.withdrawn_at for done in withdrawals]
        return max(times, default=datetime.min)

    def _run(self, first: date, last: date) -> Run:
        schedule = self.schedule
        name = schedule.unused(f"{first}_{last}{ACCRUED}{schedule.today}")
        settings = schedule.chosen.settings | {"scope": "losses_only"}
        return Run(name, first, last, RunType.INITIAL, schedule.now_utc, settings)


def _days_named(lacks: list[str]) -> set[date]:
    ranges = _DAYS_IN_WORDS.findall(" ".join(lacks))
    return {
        day
        for first, last in ranges
        for day in days_between(date.fromisoformat(first), date.fromisoformat(last or first))
    }
