"""Says when a file changes nothing though the user probably hoped that it would: another outranks its rows."""

from ercot_das.clock import central_text
from ercot_das.loading.intake import Intake
from ercot_das.loading.job import Job
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.tables import input_tables

# More files than this are a folder that is loaded as a routine, and only a doubtful replacement is worth a word.
_CHOSEN_BY_HAND = 10


def remark_on_outranked(intake: Intake, jobs: list[Job]) -> None:
    _on_repeats(intake, jobs)
    _on_backdated(intake, jobs)


def _on_repeats(intake: Intake, jobs: list[Job]) -> None:
    given = {entry.file_id for job in jobs for entry in (*job.earlier, job.blank)}
    doubtful = {entry.file_id for entry in intake.standing if entry.warnings}
    others = [
        entry
        for entry in intake.ledger.standing
        if entry.file_id not in given and (len(jobs) <= _CHOSEN_BY_HAND or entry.file_id in doubtful)
    ]
    repeats = {e: job.outcome[0] for job in jobs if job.outcome[0].repeat_of for e in map(_key, job.earlier)}
    for key, later, count in _outranked(intake, list(repeats), others):
        (repeats[key].warnings if later.file_id in doubtful else repeats[key].notes).append(
            f"loading it again changes nothing, and {later.path} has since replaced {count:,} of its rows. "
            f"If that file is wrong, run `{intake.workspace.command(f'withdraw {later.file_id}')}`"
        )


def _on_backdated(intake: Intake, jobs: list[Job]) -> None:
    """A file that was loaded without --received-at outranks each correction that is dated before that load."""
    new = {
        _key(entry): job.outcome[0]
        for job in jobs
        for entry in job.outcome
        if not entry.repeat_of and entry.first_received_at and entry.first_received_at < intake.now
    }
    undated = [entry for entry in intake.ledger.standing if entry.first_received_at == entry.loaded_at]
    for key, later, count in _outranked(intake, list(new), undated):
        new[key].warnings.append(
            f"{later.path} outranks {count:,} of its rows, as it was loaded without --received-at and so counts as "
            f"received at {central_text(later.loaded_at)}. If it arrived before this file, run "
            f"`{intake.workspace.command(f'withdraw {later.file_id}')}` and load it with its true --received-at"
        )


def _key(entry: Entry) -> tuple[str, int]:
    return str(entry.table_name), entry.file_id


def _outranked(
    intake: Intake, files: list[tuple[str, int]], others: list[Entry]
) -> list[tuple[tuple[str, int], Entry, int]]:
    """For each table and file, the last of the others to have replaced its values, and in how many rows."""
    store, rivals, found = intake.store, {_key(entry): entry for entry in others if entry.rows_loaded}, []
    for name in sorted({name for name, _ in files} & {name for name, _ in rivals}):
        table = input_tables()[name]
        old, new = (store.rows_of(name, [n for its, n in keys if its == name]) for keys in (files, rivals))
        if table.partitioned_by_day:
            days = store.db.execute(f"select distinct operating_day::varchar from {old}").fetchall()
            new = f"(from {new} where operating_day::varchar in {['', *(day for (day,) in days)]})"
        pairs = f"""from {new} as new join {old} as old using ({", ".join(table.key)})
            where (new.received_at, new.record_id) > (old.received_at, old.record_id)"""
        # Keys are cheap to compare, and spare most loads the reading of values.
        if store.db.execute(f"select 1 {pairs} limit 1").fetchall():
            ours, theirs = (", ".join(f"{side}.{value}" for value in table.values) for side in ("old", "new"))
            query = f"""select old.file_id, new.file_id, count(distinct old.record_id)
                {pairs} and hash({ours}) <> hash({theirs})
                group by old.file_id, new.file_id
                qualify new.file_id = max(new.file_id) over (partition by old.file_id)"""
            rows = store.db.execute(query).fetchall()
            found += [((name, file_id), rivals[name, later], count) for file_id, later, count in rows]
    return found
