"""Brings back the stored rows that have been lost or altered, by reading their original files again."""

import logging
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from ercot_das.errors import Damage
from ercot_das.loading import originals
from ercot_das.loading.draft import Draft
from ercot_das.loading.intake import Intake
from ercot_das.loading.reading import read_files
from ercot_das.loading.rereading import stored_arrival
from ercot_das.readers.kit.files import File
from ercot_das.sql import literal
from ercot_das.workspace.access import stop_for
from ercot_das.workspace.damage import find_damage
from ercot_das.workspace.differences import THOROUGH
from ercot_das.workspace.disk import move_into_place, set_aside
from ercot_das.workspace.entries import ORIGINALS, REFUSED_ROWS, Entry
from ercot_das.workspace.fingerprints import fingerprints
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import no_rows, parquet_scan
from ercot_das.workspace.record import Record, all_inputs, within
from ercot_das.workspace.remedies import is_of_a_seal, is_reloadable
from ercot_das.workspace.seals import load_id_of, write_seal
from ercot_das.workspace.tables import input_tables, stored_types
from ercot_das.workspace.unsealed import lacking_files

log = logging.getLogger(__name__)

_REFUSED_COLUMNS = {"file_id": "int", "source_line": "bigint"} | dict.fromkeys(
    ["table_name", "path", "column_name", "cause", "esi_id", "content", "sender"], "varchar"
)


@dataclass(frozen=True)
class Loss:
    """One table's folder of one load, and what is wrong in it."""

    folder: Path
    damaged: list[Path]

    @property
    def load_id(self) -> int:
        return load_id_of(self.folder.name) or 0

    @property
    def table(self) -> str:
        return self.folder.parent.name

    @property
    def survivors(self) -> list[Path]:
        return [file for file in sorted(self.folder.rglob("*.parquet")) if file not in self.damaged]

    def lacks(self, ledger: Ledger) -> set[int]:
        if self.table == ORIGINALS:
            return set(ledger.rows_in(self.folder))
        return lacking_files(ledger, self.folder, self.survivors)


def reloadable_damage(workspace: Workspace) -> list[Damage]:
    """Any other stops the command. Lost seals wait for the inputs, since `seal --afresh` needs those whole."""
    record, damage = find_damage(workspace, all_inputs.beyond_the_index(workspace))
    reloadable = {one for one in damage if is_reloadable(record, one)}
    stop_for([one for one in damage if one not in reloadable and not (reloadable and is_of_a_seal(one))])
    return [one for one in damage if one in reloadable or is_of_a_seal(one)]


def originals_among(files: Iterable[File], ledger: Ledger, *, is_damaged: bool) -> dict[int, File]:
    """By their IDs in the ledger. Only a file of a known size is hashed, but release 0.1.0 kept no sizes."""
    sizes = {entry.size_bytes for entry in ledger.entries}
    readable = [file for file in files if not file.error and file.path.is_file()]
    known = {file.sha256: file for file in readable if is_damaged or file.path.stat().st_size in sizes}
    return {entry.file_id: known[entry.sha256] for entry in ledger.entries if entry.sha256 in known}


def losses_of(intake: Intake, file_ids: Collection[int]) -> list[Loss]:
    """In the loads that brought these files, all of whose stored files are hashed. The oldest come first."""
    if not file_ids:
        return []
    loads = {f"load_id={intake.ledger.load_ids[file_id]}" for file_id in file_ids}
    record, damage = find_damage(intake.workspace, within(loads), THOROUGH)
    damaged = defaultdict(list)
    for one in damage:
        if is_reloadable(record, one):
            damaged[intake.workspace.root / record.folder_of(one.path)].append(one.path)
    return sorted((Loss(*pair) for pair in damaged.items()), key=lambda loss: loss.load_id)


def mend(intake: Intake, losses: list[Loss], given: Mapping[int, File]) -> None:
    """Each folder that can be made whole. The rows of a withdrawn file that is not given are given up."""
    # A pack may name a file that is about to be set aside.
    intake = replace(intake, store=replace(intake.store, packs=()))
    intake.workspace.forget_index("packs")
    ledger, covered = intake.ledger, given.keys() | intake.ledger.withdrawals.keys()
    for load_id in dict.fromkeys(loss.load_id for loss in losses):
        lacks = {loss.folder: loss.lacks(ledger) for loss in losses if loss.load_id == load_id}
        due = [loss for loss in losses if lacks.get(loss.folder) and lacks[loss.folder] <= covered]
        files = {file_id: file for file_id, file in given.items() if ledger.load_ids[file_id] == load_id}
        if not due or _draw_on_what_is_lost(intake, files, due):
            continue
        clear_away(intake.workspace, due)
        old_ids = _read_as_then(intake, load_id, files)
        for loss in due:
            wanted = lacks[loss.folder] & files.keys()
            if loss.table == ORIGINALS:
                made = _copies(intake, loss, [files[file_id] for file_id in wanted])
            else:
                made = _lost_rows(intake, loss, old_ids, wanted)
            if made is None:
                log.warning("Warning: the files given do not bring back the rows of %s.", loss.folder)
            else:
                _put_back(intake, loss, made, sorted(lacks[loss.folder] - wanted))
        for new_id in old_ids:
            intake.store.discard(new_id)


def clear_away(workspace: Workspace, losses: Iterable[Loss]) -> None:
    """No query could read past a file that is cut short."""
    for file in (path for loss in losses for path in loss.damaged if path != loss.folder and path.exists()):
        set_aside(workspace.root, file)


def _draw_on_what_is_lost(intake: Intake, file_ids: Collection[int], due: list[Loss]) -> bool:
    drawn_on = {
        table for entry in intake.ledger.entries if entry.file_id in file_ids for table in entry.drew_on
    }
    record, damage = find_damage(intake.workspace, all_inputs)
    folders = {intake.workspace.root / record.folder_of(one.path) for one in damage}
    others = [Loss(folder, []) for folder in folders - {loss.folder for loss in due}]
    return any(loss.table in drawn_on and loss.load_id <= due[0].load_id for loss in others)


def _copies(intake: Intake, loss: Loss, files: list[File]) -> dict[str, Path] | None:
    folder = intake.scratch / loss.folder.name
    originals.keep(files, folder)
    return {file.name: file for file in (folder / ORIGINALS).glob("*")}


def _read_as_then(intake: Intake, load_id: int, files: Mapping[int, File]) -> dict[int, int]:
    """Stages the files under new IDs, seeing only what their load saw. Returns the old ID of each."""
    ledger, entries = intake.ledger, dict[int, Entry]()
    for entry in ledger.entries:
        if entry.file_id in files:
            entries.setdefault(entry.file_id, entry)
    if not entries:
        return {}
    loaded_at = min(entry.loaded_at for entry in entries.values())
    withdrawn = {key: one for key, one in ledger.withdrawals.items() if one.withdrawn_at <= loaded_at}
    unseen = [
        file_id for file_id, its_load in ledger.load_ids.items() if its_load > load_id or file_id in files
    ]
    old_ids = dict(enumerate(entries, ledger.last_file_id + 1))
    arrivals = [
        stored_arrival(
            intake, originals.as_loaded(files[old_id].path, entries[old_id]), new_id, entries[old_id]
        )
        for new_id, old_id in old_ids.items()
    ]
    draft = Draft(replace(ledger, withdrawals=withdrawn), ledger.last_file_id)
    read_files(replace(intake, store=intake.store.without(unseen)), draft, arrivals)
    return old_ids


def _lost_rows(
    intake: Intake, loss: Loss, old_ids: dict[int, int], wanted: set[int]
) -> dict[str, Path] | None:
    """A file for each folder that lacks rows, by its place. None unless they make up the ledger's counts."""
    db, staged = intake.store.db, intake.store.staged / loss.table
    new_ids = [new_id for new_id, old_id in old_ids.items() if old_id in wanted]
    made, counts = {}, Counter[int]()
    for folder in sorted({part.parent for part in staged.rglob("*.parquet")}):
        place = loss.folder / folder.relative_to(staged)
        rows = f"""select * replace ((map {old_ids})[file_id]::int as file_id)
            from {parquet_scan(sorted(folder.glob("*.parquet")))} where file_id in {new_ids}"""
        if survivors := [file for file in loss.survivors if file.parent == place]:
            rows += f" except all select {', '.join(db.sql(rows).columns)} from {parquet_scan(survivors)}"
        order = "file_id, source_line" if loss.table == REFUSED_ROWS else "record_id"
        # Written by day as a load writes it, and under its old name, a small file matches its seal again.
        by_day = folder != staged
        query = f"select *{', 0 as operating_day' * by_day} from ({rows}) order by {order}"
        lost = (path for path in loss.damaged if path.parent == place and path.suffix == ".parquet")
        size = sum(part.stat().st_size for part in folder.glob("*.parquet"))
        for part in intake.store.for_bytes(size).write_beside(query, by_day=by_day):
            made[next(lost, place / part.name).relative_to(loss.folder).as_posix()] = part
    if files := [*made.values(), *loss.survivors]:
        counts.update(
            dict(db.sql(f"select file_id, count(*) from {parquet_scan(files)} group by 1").fetchall())
        )
    listed = intake.ledger.rows_in(loss.folder)
    if any(counts[file_id] != listed[file_id] for file_id in wanted):
        return None
    return made if files else _no_rows(intake, loss)


def _no_rows(intake: Intake, loss: Loss) -> dict[str, Path]:
    """dbt expects a file of each table that the ledger names."""
    table = input_tables().get(loss.table)
    types, name = stored_types(table) if table else dict(_REFUSED_COLUMNS), "empty.parquet"
    if table and table.partitioned_by_day:
        del types["operating_day"]
        name = f"operating_day=1990-01-01/{name}"
    file = intake.scratch / f"{loss.table}.parquet"
    intake.store.db.execute(f"copy {no_rows(types)} to {literal(file.as_posix())}")
    return {name: file}


def _put_back(intake: Intake, loss: Loss, made: dict[str, Path], given_up: list[int]) -> None:
    for name, file in made.items():
        move_into_place(file, loss.folder / name)
    record = Record.of(intake.workspace)
    name, files = record.folder_of(loss.folder), fingerprints(loss.folder)
    if given_up:
        log.info("Mended %s, without the lost rows of the withdrawn file %s.", loss.folder, given_up[0])
    else:
        log.info("Brought back %s from the originals.", loss.folder)
    if record.sealed.get(name, files) != files:
        write_seal(record.seals, intake.scratch, "mended", loss.load_id, {name: files}, given_up=given_up)
        log.info("Its bytes are not as they were, so it is sealed anew.")
