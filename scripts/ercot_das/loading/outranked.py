"""Says when a file changes nothing though the user probably hoped that it would: another outranks its rows."""

from collections.abc import Collection, Iterator

from ercot_das.clock import central_text
from ercot_das.loading.draft import Draft, Reading, Remark, entries_of
from ercot_das.loading.intake import Intake
from ercot_das.loading.store import Store
from ercot_das.readers.prices.kinds import go_by_receipt
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.tables import input_tables

# More files than this are a folder that is loaded as a routine, and only a doubtful replacement is worth a word.
_CHOSEN_BY_HAND = 10


def find_outranked(intake: Intake, draft: Draft) -> Iterator[Remark]:
    readings = [reading for reading in draft.readings if not reading.arrival.is_read_again]
    yield from _on_repeats(intake, draft, readings)
    yield from _on_backdated(intake, readings)


def _on_repeats(intake: Intake, draft: Draft, readings: list[Reading]) -> Iterator[Remark]:
    given: set[int] = set()
    repeated_by: dict[tuple[str, int], int] = {}
    for reading in readings:
        given.update(entry.file_id for entry in reading.earlier)
        if reading.first.repeat_of:
            repeated_by |= dict.fromkeys(map(_key, reading.earlier), reading.arrival.file_id)
    others = [entry for entry in intake.ledger.standing if entry.file_id not in given]
    if len(readings) > _CHOSEN_BY_HAND:
        others = [entry for entry in others if entry.file_id in draft.warnings_of]
    for key, later, count in _outranked(intake.store, repeated_by, others):
        yield Remark(
            repeated_by[key],
            f"loading it again changes nothing, and {later.path} has since replaced {count:,} of its rows. "
            f"If that file is wrong, run `{intake.workspace.command(f'withdraw {later.file_id}')}`",
            is_warning=later.file_id in draft.warnings_of,
        )


def _on_backdated(intake: Intake, readings: list[Reading]) -> Iterator[Remark]:
    """A file that was loaded without --received-at outranks each correction that is dated before that load."""
    receipts = {_key(entry): entry.first_received_at or intake.now for entry in entries_of(readings)}
    backdated = [key for key, received_at in receipts.items() if received_at < intake.now]
    earliest = min(receipts.values(), default=intake.now)
    undated = [
        entry for entry in intake.ledger.standing if earliest <= entry.loaded_at == entry.first_received_at
    ]
    for (_, file_id), later, count in _outranked(intake.store, backdated, undated):
        yield Remark(
            file_id,
            f"{later.path} outranks {count:,} of its rows, as it was loaded without --received-at and so counts as "
            f"received at {central_text(later.loaded_at)}. If it arrived before this file, run "
            f"`{intake.workspace.command(f'withdraw {later.file_id}')}` and load it with its true --received-at",
        )


def _key(entry: Entry) -> tuple[str, int]:
    return str(entry.table_name), entry.file_id


def _outranked(
    store: Store, files: Collection[tuple[str, int]], others: list[Entry]
) -> Iterator[tuple[tuple[str, int], Entry, int]]:
    """For each table and file, the last of the others to have replaced its values, and in how many rows."""
    rivals = {_key(entry): entry for entry in others if entry.rows_loaded}
    for name in sorted({name for name, _ in files} & {name for name, _ in rivals}):
        table = input_tables()[name]
        own_ids = [file_id for its_table, file_id in files if its_table == name]
        old = store.rows_of(name, own_ids)
        days = None
        if table.partitioned_by_day:
            days = {
                day
                for (day,) in store.db.execute(
                    f"select distinct operating_day::varchar from {old}"
                ).fetchall()
            }
            old = store.rows_of(name, own_ids, days)
        new = store.rows_of(name, [file_id for its_table, file_id in rivals if its_table == name], days)
        pairs = f"""from {new} as new join {old} as old using ({", ".join(table.key)})
            where (new.received_at, new.record_id) > (old.received_at, old.record_id)"""
        if table.has("point_type"):
            pairs += f" and {go_by_receipt('new', 'old')}"
        # Keys are cheap to compare, and spare most loads the reading of values.
        if not store.db.execute(f"select 1 {pairs} limit 1").fetchall():
            continue
        ours = ", ".join(f"old.{value}" for value in table.values)
        theirs = ", ".join(f"new.{value}" for value in table.values)
        query = f"""select old.file_id, new.file_id, count(distinct old.record_id)
            {pairs} and hash({ours}) <> hash({theirs})
            group by old.file_id, new.file_id
            qualify new.file_id = max(new.file_id) over (partition by old.file_id)"""
        for file_id, later, count in store.db.execute(query).fetchall():
            yield (name, file_id), rivals[name, later], count
