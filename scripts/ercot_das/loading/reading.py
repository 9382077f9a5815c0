"""Reads the files that came together: bundle by bundle, and then what follows from all of them."""

from collections import deque
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from ercot_das.loading.bundling import Bundle, plan_bundles, split
from ercot_das.loading.contents import Contents
from ercot_das.loading.draft import Arrival, Draft, Reading
from ercot_das.loading.faults import Fault, attempt
from ercot_das.loading.intake import Intake
from ercot_das.loading.progress import Progress
from ercot_das.loading.refusals import with_refusals
from ercot_das.loading.staging import Context, ReadApart, Reader, stage_sheets
from ercot_das.loading.store import Store
from ercot_das.loading.tally import Tally
from ercot_das.readers.kit.records import Delivery, Layout, Match, Retry
from ercot_das.workspace.entries import Entry

# A file that has staged rows has a `Tally`. For one that is refused or is a repeat, its `Reading` is the last word.
Outcome = Tally | Reading


def read_files(
    intake: Intake,
    draft: Draft,
    arrivals: Sequence[Arrival],
    beside: Sequence[Arrival] = (),
    unseen: frozenset[int] = frozenset(),
) -> list[Reading]:
    """`beside` are other files of the delivery, which have been read already. `unseen` are not to be drawn on."""
    if not arrivals:
        return []
    store = intake.store.without(draft.withdrawn_ids | unseen)
    known = [entry for entry in draft.standing if entry.file_id not in unseen]
    files = {arrival.file: arrival.matches for arrival in (*arrivals, *beside)}
    delivery, contents = Delivery(files, known, arrivals[0].file_id), Contents(known)

    outcomes: dict[int, Outcome] = {}
    waiting = deque(plan_bundles(arrivals, contents))
    done_bytes, total_bytes = 0, _size(arrivals)
    while waiting:
        bundle = waiting.popleft()
        progress = Progress(intake.listener, bundle[0].file.label, _size(bundle), done_bytes, total_bytes)
        context = Context(store, delivery, intake.scratch, progress)
        progress.reach(0)
        found = (
            _read_together(context, bundle)
            if len(bundle) > 1
            else [_read_alone(context, bundle[0], contents)]
        )
        if isinstance(found, ReadApart):
            waiting.extendleft(reversed(split(bundle)))
            continue
        progress.reach(1, bundle[-1].file.label)
        done_bytes += _size(bundle)
        for outcome in found:
            outcomes[outcome.arrival.file_id] = outcome
            new_entries = [entry for entry in outcome.entries if not entry.repeat_of]
            known += new_entries
            contents.add(new_entries)
    return _as_readings(store, _concluded(context, dict(sorted(outcomes.items()))))


def _read_together(context: Context, bundle: Bundle) -> Sequence[Outcome] | ReadApart:
    """A fault of one file is not the others', so any fault has them read apart."""
    files, matches = [arrival.file for arrival in bundle], [arrival.matches[0] for arrival in bundle]
    tallies = attempt(files, stage_sheets, context, list(map(Tally, bundle)), matches, bundle[0].layout.read)
    if isinstance(tallies, Fault | ReadApart):
        context.store.discard(bundle[0].file_id)
        return ReadApart()
    return tallies


def _read_alone(context: Context, arrival: Arrival, contents: Contents) -> Outcome:
    if arrival.blank.error:
        return Reading(arrival, [arrival.blank])
    # A file that is read again is no repeat of itself.
    earlier = contents.same_as(arrival) if arrival.blank.is_retry or not arrival.is_read_again else []
    if earlier and not any(_is_worth_retrying(entry, arrival.layout.retry) for entry in earlier):
        return _skipped(context.store, arrival, earlier)

    outcome = attempt([arrival.file], _read_sheets, context, Tally(arrival, earlier, drew_on=arrival.drew_on))
    if isinstance(outcome, Fault):
        context.store.discard(arrival.file_id)
        return _refused(arrival, earlier, outcome)
    if earlier and not any(entry.rows_loaded for entry in outcome.entries):
        entries = [replace(entry, repeat_of=earlier[0].path, warnings=[]) for entry in outcome.entries]
        repeat = Reading(arrival, with_refusals(context.store, entries), earlier)
        context.store.discard(arrival.file_id)
        return repeat
    return outcome


def _read_sheets(context: Context, tally: Tally) -> Tally:
    file = tally.arrival.file
    # A large file's hash is worked out in the background, while it is read.
    with ThreadPoolExecutor(max_workers=1) as background:
        hashing = background.submit(lambda: file.sha256)
        for match in tally.arrival.matches:
            tally = _read_sheet(context, tally, match, match.layout.read)
        hashing.result()
    return tally


def _read_sheet(context: Context, tally: Tally, match: Match, reader: Reader) -> Tally:
    tallies = stage_sheets(context, [tally], [match], reader)
    assert not isinstance(tallies, ReadApart)
    return tallies[0]


def _is_worth_retrying(earlier: Entry, retry: Retry) -> bool:
    if earlier.rows_left_out and retry == Retry.REFUSED_OR_LEFT_OUT:
        return True
    return bool(earlier.rows_refused) and retry != Retry.NONE


def _skipped(store: Store, arrival: Arrival, earlier: list[Entry]) -> Reading:
    """A repeat shows the refusals of the last load of its content again."""
    last_load = [entry for entry in earlier if entry.file_id == earlier[-1].file_id]
    entries = [
        replace(
            arrival.blank,
            table_name=entry.table_name,
            layout=entry.layout,
            repeat_of=entry.path,
            rows_refused=entry.rows_refused,
            first_refusals=entry.first_refusals,
            causes=entry.causes,
        )
        for entry in with_refusals(store, last_load)
    ]
    return Reading(arrival, entries, earlier)


def _refused(arrival: Arrival, earlier: Sequence[Entry], fault: Fault) -> Reading:
    return Reading(arrival, [replace(arrival.blank, error=fault.cause)], earlier)


def _concluded(context: Context, outcomes: dict[int, Outcome]) -> list[Outcome]:
    """Add the rows that follow from all the files of a layout. They count as those of its last file."""
    last: dict[Layout, tuple[int, Match]] = {}
    for file_id, outcome in outcomes.items():
        if isinstance(outcome, Tally):
            last |= {match.layout: (file_id, match) for match in outcome.arrival.matches}
    for layout, (host_id, match) in last.items():
        host = outcomes[host_id]
        if not layout.conclude or not isinstance(host, Tally):
            continue
        concluded = attempt([host.arrival.file], _read_sheet, context, host, match, layout.conclude)
        if isinstance(concluded, Fault):
            context.store.discard_member(host_id)
            outcomes[host_id] = _refused(host.arrival, host.earlier, concluded)
            continue
        outcomes[host_id] = concluded
        # Any of them may be the last, once another has been withdrawn.
        for file_id, outcome in outcomes.items():
            if isinstance(outcome, Tally) and outcome.arrival.layout == layout:
                outcomes[file_id] = replace(outcome, drew_on=outcome.drew_on | concluded.drew_on)
    return list(outcomes.values())


def _as_readings(store: Store, outcomes: list[Outcome]) -> list[Reading]:
    """One look at the refused rows serves all the files."""
    staged = [entry for outcome in outcomes if isinstance(outcome, Tally) for entry in outcome.entries]
    described = iter(with_refusals(store, staged))
    readings = []
    for outcome in outcomes:
        if isinstance(outcome, Tally):
            outcome = Reading(outcome.arrival, [next(described) for _ in outcome.entries], outcome.earlier)
        readings.append(outcome)
    return readings


def _size(arrivals: Sequence[Arrival]) -> int:
    return sum(arrival.size_bytes for arrival in arrivals)
