"""Rewrites the past without changing it: reads files again as they would have been read had another not come.

A file's rows may rest on other files: a premise's zone on its station's, or a day of prices on its pieces. So when
a file goes or comes back, each later one that drew on it is read again, and sees only what had been loaded by its own
time. If that gives other rows, its old reading is withdrawn, and the new one takes its place.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from ercot_das.errors import UserError
from ercot_das.loading.changes import Changes, Reading
from ercot_das.loading.intake import Intake
from ercot_das.loading.job import Job, options_of
from ercot_das.loading.originals import Originals
from ercot_das.readers.kit.hints import Hints
from ercot_das.workspace.entries import Entry


def latest_readings(entries: Iterable[Entry]) -> dict[int, Reading]:
    """Each file's last reading, by its place in the order of loading."""
    by_id: dict[int, Reading] = defaultdict(list)
    for entry in entries:
        by_id[entry.file_id].append(entry)
    return {reading[0].place: reading for _, reading in sorted(by_id.items())}


class Rereading:
    def __init__(self, intake: Intake) -> None:
        self._intake, self._store = intake, intake.store
        self._readings = latest_readings(intake.ledger.entries)
        self._originals = Originals(intake.ledger.inputs, intake.scratch)
        self._changes = Changes(intake.store)

    def run(self, gone: Sequence[Entry], in_hand: Mapping[int, Job]) -> tuple[dict[int, Job], list[Entry]]:
        """`gone` has just been withdrawn. `in_hand` has the user's files that are to be read again, by place.

        Returns the new readings of those, and the entries of the other files that have changed.
        """
        self._changes.add(gone)
        loads, touched = self._loads(), {entry.place for entry in gone} | in_hand.keys()
        start = next(
            (number for number, places in enumerate(loads) if touched.intersection(places)), len(loads)
        )
        done: dict[int, Job] = {}
        for number, places in list(enumerate(loads))[start:]:
            if due := self._due(places, in_hand):
                later = [place for load in loads[number + 1 :] for place in load]
                done |= self._read(due, later, in_hand)
        changed = [entry for place, job in done.items() if place not in in_hand for entry in job.outcome]
        return {place: done[place] for place in in_hand}, changed

    def _loads(self) -> list[list[int]]:
        """The places of the files that each `load` command brought."""
        loads: dict[datetime, dict[int, None]] = defaultdict(dict)
        for entry in self._intake.ledger.entries:
            if entry.place == entry.file_id:
                loads[entry.loaded_at][entry.place] = None
        return [list(places) for places in loads.values()]

    def _due(self, places: list[int], in_hand: Mapping[int, Job]) -> list[int]:
        """Files that came together may rest on each other, so all that might change are read together."""
        standing = {place for place in places if self._readings[place][0].file_id not in self._store.hidden}
        due, suspected = set(places) & in_hand.keys(), self._changes.copy()
        added = set(due)
        while True:
            suspected.add(entry for place in added for entry in self._readings[place])
            added = {found[0].place for found in suspected.bear_on(self._readings[p] for p in standing - due)}
            if not added:
                return sorted(due)
            due |= added

    def _read(self, due: list[int], later: list[int], in_hand: Mapping[int, Job]) -> dict[int, Job]:
        jobs, hidden = {place: self._job(place, in_hand.get(place)) for place in due}, self._store.hidden
        self._store.hidden = hidden | {self._readings[place][0].file_id for place in (*due, *later)}
        self._intake.read(list(jobs.values()))
        self._store.hidden = hidden
        for place, job in list(jobs.items()):
            old = self._readings[place]
            if job.blank.error and place not in in_hand:
                raise UserError(
                    f"{job.blank.path} has to be read again, and {job.blank.error}. Nothing was changed."
                )
            if job.blank.error:
                continue
            if old[0].file_id in hidden:
                self._changes.add(job.entries)
                job.entries[0].is_restored = True
            elif self._changes.add_difference(old, job.entries) or place in in_hand:
                why = "with other options" if place in in_hand else "as a file that it drew on had changed"
                self._intake.withdraw(old[0].file_id, f"Read again, {why}")
            else:
                self._store.discard(job.blank.file_id)
                self._intake.jobs.remove(jobs.pop(place))
        return jobs

    def _job(self, place: int, given: Job | None) -> Job:
        old = self._readings[place][0]
        file = given.file if given else self._originals.file(old)
        options = options_of(old) | file.hints.given
        table = options.pop("table", None)
        job = self._intake.job(replace(file, hints=Hints(**options)), given.table if given else table, None)
        job.blank = replace(
            job.blank, place=place, default_received_at=old.default_received_at, is_retry=old.is_retry
        )
        job.drew_on = old.drew_on
        return job
