"""A file that is skipped as a repeat changes nothing. This says so where the user probably hoped that it would."""

from ercot_das.loading.intake import Intake
from ercot_das.loading.job import Job
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.tables import input_tables

# More files than this are a folder that is loaded as a routine, and only a doubtful replacement is worth a word.
_CHOSEN_BY_HAND = 10


def remark_on_replaced(intake: Intake, jobs: list[Job]) -> None:
    given = {entry.file_id for job in jobs for entry in (*job.earlier, job.blank)}
    doubtful = {entry.file_id for entry in intake.standing if entry.warnings}
    others = [
        entry
        for entry in intake.ledger.standing
        if entry.rows_loaded and entry.file_id not in given
        if len(jobs) <= _CHOSEN_BY_HAND or entry.file_id in doubtful
    ]
    repeats = {
        (e.table_name, e.file_id): job for job in jobs if job.outcome[0].repeat_of for e in job.earlier
    }
    for table in {table for table, _ in repeats} & {entry.table_name for entry in others}:
        later = {entry.file_id: entry for entry in others if entry.table_name == table}
        file_ids = [file_id for name, file_id in repeats if name == table]
        for file_id, later_id, count in _replacements(intake, str(table), file_ids, later):
            entry = repeats[table, file_id].outcome[0]
            (entry.warnings if later_id in doubtful else entry.notes).append(
                f"loading it again changes nothing, and {later[later_id].path} has since replaced {count:,} of its "
                f"rows. To take that file back, run `ercot-das withdraw {later_id}`"
            )


def _replacements(
    intake: Intake, name: str, file_ids: list[int], later: dict[int, Entry]
) -> list[tuple[int, ...]]:
    store, table = intake.store, input_tables()[name]
    old, new = store.rows_of(name, file_ids), store.rows_of(name, later)
    if table.partitioned_by_day:
        days = [
            day
            for (day,) in store.db.execute(f"select distinct operating_day::varchar from {old}").fetchall()
        ]
        new = f"(from {new} where operating_day::varchar in {['', *days]})"
    return store.db.execute(f"""
        select old.file_id, new.file_id, count(distinct old.record_id)
        from {new} as new join {old} as old using ({", ".join(table.key)})
        where (new.received_at, new.record_id) > (old.received_at, old.record_id)
        group by old.file_id, new.file_id qualify new.file_id = max(new.file_id) over (partition by old.file_id)
        """).fetchall()
