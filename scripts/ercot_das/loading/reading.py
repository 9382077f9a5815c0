"""Reads the files that came together: bundle by bundle, and then what follows from all of them."""

from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial

from ercot_das.loading.bundling import plan_bundles, split
from ercot_das.loading.contents import Contents
from ercot_das.loading.draft import Arrival, Draft, Reading, Tally
from ercot_das.loading.faults import Fault
from ercot_das.loading.intake import Intake
from ercot_das.loading.originals import compress_if_large
from ercot_das.loading.progress import Progress
from ercot_das.loading.refusals import with_refusals
from ercot_das.loading.staging import Context, Reader, stage_sheets
from ercot_das.loading.store import Store
from ercot_das.readers.kit.records import Delivery, Match, Records, Retry, Source, Turn
from ercot_das.workspace.entries import Entry

# A file that has staged rows has a `Tally`. For one that is refused or is a repeat, its `Reading` is the last word.
Outcome = Tally | Reading


def read_files(
    intake: Intake, draft: Draft, arrivals: Sequence[Arrival], beside: Sequence[Arrival] = ()
) -> list[Reading]:
    """`beside` are other files of the same delivery, which have been read already."""
    if not arrivals:
        return []
    store = intake.store.without(draft.withdrawn_ids)
    known = [entry for entry in draft.standing if entry.file_id not in store.hidden]
    files = {arrival.file: arrival.matches for arrival in (*arrivals, *beside)}
    delivery, contents = Delivery(files, known, arrivals[0].file_id), Contents(known)

    outcomes: dict[int, Outcome] = {}
    waiting, done_bytes, total_bytes = deque(plan_bundles(arrivals, contents)), 0, _size(arrivals)
    while waiting:
        bundle = waiting.popleft()
        progress = Progress(intake.listener, bundle[0].file.label, _size(bundle), done_bytes, total_bytes)
        context = Context(store.for_bytes(_size(bundle)), delivery, intake.scratch, progress)
        progress.reach(0)
        if len(bundle) == 1:
            found: Sequence[Outcome] | Fault = [_read_alone(context, bundle[0], contents)]
        else:
            found = _read(context, [Tally(arrival) for arrival in bundle])
        # A fault of one file is not the others', so smaller bundles are tried next.
        if isinstance(found, Fault):
            waiting.extendleft(reversed(split(bundle)))
            continue
        progress.reach(1, bundle[-1].file.label)
        done_bytes += _size(bundle)
        for outcome in found:
            outcomes[outcome.arrival.file_id] = outcome
            if not outcome.entries[0].repeat_of:
                known += outcome.entries
                contents.add(outcome.entries)
    concluded = _concluded(context, dict(sorted(outcomes.items())))
    return [Reading(outcome.arrival, outcome.entries, outcome.earlier) for outcome in concluded]


def _read_alone(context: Context, arrival: Arrival, contents: Contents) -> Outcome:
    if arrival.blank.error:
        return Reading(arrival, [arrival.blank])
    # A file that is read again is no repeat of itself.
    earlier = contents.same_as(arrival) if arrival.blank.is_retry or not arrival.is_read_again else []
    if earlier and not any(_is_worth_retrying(entry, arrival.layout.retry) for entry in earlier):
        return _skipped(context.store, arrival, earlier)
    tallies = _read(context, [Tally(arrival, earlier, drew_on=arrival.drew_on)])
    if isinstance(tallies, Fault):
        return Reading(arrival, [replace(arrival.blank, error=tallies.cause)], earlier)
    [tally] = tallies
    if earlier and not any(entry.rows_loaded for entry in tally.entries):
        context.store.discard(arrival.file_id)
        entries = [replace(entry, repeat_of=earlier[0].path, warnings=[]) for entry in tally.entries]
        return Reading(arrival, entries, earlier)
    return tally


def _read(context: Context, tallies: list[Tally]) -> list[Tally] | Fault:
    """Each sheet of one file, or the one sheet of each file of a bundle. A fault leaves nothing staged."""
    first = tallies[0].arrival
    with ThreadPoolExecutor(max_workers=1) as background:
        # A large file is hashed while it is read, and compressed if it looks things up, as a copy is then kept.
        background.submit(lambda: first.file.sha256)
        if first.layout.turn != Turn.FIRST and first.layout.retry:
            background.submit(compress_if_large, first.file, context.scratch)
        for matches in zip(*(tally.arrival.matches for tally in tallies), strict=True):
            staged = stage_sheets(context, tallies, matches, matches[0].layout.read)
            if isinstance(staged, Fault):
                context.store.discard(first.file_id)
                return staged
            tallies = staged
    return tallies


def _is_worth_retrying(earlier: Entry, retry: Retry) -> bool:
    if earlier.rows_left_out and retry == Retry.REFUSED_OR_LEFT_OUT:
        return True
    return bool(earlier.rows_refused) and retry != Retry.NONE


def _skipped(store: Store, arrival: Arrival, earlier: list[Entry]) -> Reading:
    """A repeat shows the refusals of the last load of its content again."""
    entries = []
    for old in earlier:
        if old.file_id == earlier[-1].file_id:
            entry = replace(arrival.blank, table_name=old.table_name, layout=old.layout, repeat_of=old.path)
            if old.rows_refused:
                entry = with_refusals(store, {old.file_id: entry})[old.file_id]
            entries.append(entry)
    return Reading(arrival, entries, earlier)


def _concluded(context: Context, outcomes: dict[int, Outcome]) -> list[Outcome]:
    """Add the rows that follow from all the files of a kind. They count as those of the last of them."""
    last: dict[Reader | None, tuple[int, Match]] = {}
    for file_id, outcome in outcomes.items():
        if isinstance(outcome, Tally):
            last |= {match.layout.conclude: (file_id, match) for match in outcome.arrival.matches}
    for conclude, (host_id, match) in last.items():
        host = outcomes[host_id]
        if not conclude or not isinstance(host, Tally):
            continue
        staged = stage_sheets(context, [host], [match], partial(_worked_out, conclude))
        if isinstance(staged, Fault):
            context.store.discard_member(host_id)
            outcomes[host_id] = Reading(host.arrival, [replace(host.arrival.blank, error=staged.cause)])
            continue
        outcomes[host_id] = staged[0]
        # Any of them may be the last, once another has been withdrawn.
        for file_id, outcome in outcomes.items():
            if isinstance(outcome, Tally) and any(
                one.layout.conclude is conclude for one in outcome.arrival.matches
            ):
                outcomes[file_id] = replace(outcome, drew_on=outcome.drew_on | staged[0].drew_on)
    return list(outcomes.values())


def _worked_out(conclude: Reader, source: Source) -> Iterator[Records]:
    return (replace(records, is_worked_out=True) for records in conclude(source))


def _size(arrivals: Sequence[Arrival]) -> int:
    return sum(arrival.size_bytes for arrival in arrivals)
