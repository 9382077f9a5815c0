"""Rewrites the past without changing it: reads files again as they would have been read had another not come.

A file's rows may rest on other files: a premise's zone on its station's, or a day of prices on its pieces. So when
a file goes or comes back, each later one that drew on it is read again, and sees only what had been loaded by its own
time. If that gives other rows, its old reading is withdrawn, and the new one takes its place.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from itertools import chain, dropwhile

from ercot_das.errors import UserError
from ercot_das.loading.arrivals import recognise_files
from ercot_das.loading.changes import Change, changes_between, changes_from, places_affected
from ercot_das.loading.contents import Contents
from ercot_das.loading.draft import Arrival, Draft, Reading
from ercot_das.loading.intake import Intake
from ercot_das.loading.options import options_in, with_old_hints
from ercot_das.loading.originals import Originals
from ercot_das.loading.reading import read_files
from ercot_das.loading.store import Store
from ercot_das.readers.kit.files import File
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.ledger import Ledger, Withdrawal

# The entries of each file's last reading, by its place in the order of loading.
Latest = Mapping[int, list[Entry]]


def latest_entries(ledger: Ledger) -> list[Entry]:
    return list(chain.from_iterable(_latest(ledger).values()))


def find_retakes(ledger: Ledger, arrivals: Iterable[Arrival]) -> dict[int, Arrival]:
    """By place, the files that are read again in their old one: they had been withdrawn, or come with other hints."""
    contents, retakes = Contents(latest_entries(ledger)), dict[int, Arrival]()
    for arrival in arrivals:
        same = contents.same_as(arrival)
        if standing := [entry for entry in same if entry.file_id not in ledger.withdrawals]:
            hints = arrival.file.hints.given.items()
            places = {entry.place for entry in standing if not hints <= options_in(entry).items()}
        else:
            first = max((entry.place for entry in same if not entry.is_retry), default=0)
            places = {entry.place for entry in same if entry.place >= first}
        # Of two copies in one command, the second is a repeat of the first.
        for place in sorted(places):
            retakes.setdefault(place, arrival)
    return retakes


def read_again(
    intake: Intake, draft: Draft, retakes: Mapping[int, Arrival], gone: Sequence[Entry] = ()
) -> Draft:
    """The draft with the new readings of `retakes`, and of the files that change with those or without `gone`."""
    touched = {entry.place for entry in gone} | retakes.keys()
    if not touched:
        return draft
    latest, originals = _latest(intake.ledger), Originals(intake.ledger.inputs, intake.scratch)
    changes = changes_from(intake.store.without(draft.withdrawn_ids), gone)
    loads = list(dropwhile(touched.isdisjoint, _loads(intake.ledger)))
    for number, places in enumerate(loads):
        due = _due(
            intake.store.without(draft.withdrawn_ids), latest, changes, places, places & retakes.keys()
        )
        if not due:
            continue
        arrivals = []
        for file_id, place in enumerate(due, draft.last_file_id + 1):
            old, given = latest[place][0], retakes.get(place)
            arrivals.append(
                stored_arrival(intake, given.file if given else originals.file(old), file_id, old, given)
            )
        unseen = [latest[place][0].file_id for place in chain(due, *loads[number + 1 :])]
        readings = read_files(replace(intake, store=intake.store.without(unseen)), draft, arrivals)
        draft = replace(draft, last_file_id=arrivals[-1].file_id)
        for reading in readings:
            draft, its_changes = _replacing(intake, draft, latest[reading.first.place], reading)
            changes += its_changes
    return draft


def _latest(ledger: Ledger) -> Latest:
    by_id = defaultdict(list)
    # The entry that concerns the whole file comes first, in whichever order they were stored.
    for entry in sorted(ledger.entries, key=lambda entry: not entry.drew_on):
        by_id[entry.file_id].append(entry)
    return {entries[0].place: entries for _, entries in sorted(by_id.items())}


def _loads(ledger: Ledger) -> list[set[int]]:
    """The places of the files that each `load` command brought."""
    loads: dict[datetime, set[int]] = defaultdict(set)
    for entry in ledger.entries:
        if entry.place == entry.file_id:
            loads[entry.loaded_at].add(entry.place)
    return list(loads.values())


def _due(store: Store, latest: Latest, changes: list[Change], places: set[int], given: set[int]) -> list[int]:
    """Files that came together may rest on each other, so all that might change are read together."""
    standing = {place for place in places if latest[place][0].file_id not in store.hidden}
    added, due, suspected = given, set(given), list(changes)
    while True:
        suspected += changes_from(store, chain.from_iterable(latest[place] for place in added))
        others = chain.from_iterable(latest[place] for place in standing - due)
        added = places_affected(store, suspected, others)
        if not added:
            return sorted(due)
        due |= added


def stored_arrival(
    intake: Intake, file: File, file_id: int, old: Entry, given: Arrival | None = None
) -> Arrival:
    """A stored file under a new number, with its old options and place."""
    table, given_as = (given.table, given.file_id) if given else (options_in(old).get("table"), None)
    [arrival] = recognise_files(intake, [with_old_hints(file, old)], file_id, table, old.default_received_at)
    blank = replace(arrival.blank, place=old.place, is_retry=old.is_retry)
    return replace(arrival, blank=blank, received_at=None, given_as=given_as, drew_on=frozenset(old.drew_on))


def _replacing(intake: Intake, draft: Draft, old: list[Entry], new: Reading) -> tuple[Draft, list[Change]]:
    """The draft with a file's new reading in place of its old one, if they differ, and the rows that this changes."""
    is_given, old_id = new.arrival.given_as is not None, old[0].file_id
    if new.first.error and not is_given:
        raise UserError(f"{new.first.path} has to be read again, and {new.first.error}. Nothing was changed.")
    if new.first.error:
        return draft.with_readings([new]), []
    if old_id in draft.withdrawn_ids:
        changes = changes_from(intake.store.without(draft.withdrawn_ids), new.entries)
        return draft.with_readings([new.with_first(is_restored=True)]), changes
    changes = changes_between(intake.store, old, new.entries)
    if not (is_given or changes or _counts(old) != _counts(new.entries)):
        intake.store.discard(new.arrival.file_id)
        return draft, []
    why = "with other options" if is_given else "as a file that it drew on had changed"
    withdrawals = [*draft.withdrawals, Withdrawal(old_id, intake.now, f"Read again, {why}")]
    return replace(draft, withdrawals=withdrawals).with_readings([new]), changes


def _counts(entries: Iterable[Entry]) -> set[object]:
    return {(e.table_name, e.rows_loaded, e.rows_refused, e.rows_left_out) for e in entries}
