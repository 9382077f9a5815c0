"""What can be checked of the loads and runs that an earlier release stored: that they are readable, and complete."""

import filecmp
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from ercot_das.errors import Damage
from ercot_das.workspace.disk import files_in
from ercot_das.workspace.entries import ORIGINALS, REFUSED_ROWS
from ercot_das.workspace.fingerprints import row_count
from ercot_das.workspace.folder import LEDGER
from ercot_das.workspace.ledger import LEDGER_TABLES, Ledger
from ercot_das.workspace.parquet import fetch, parquet_in, parquet_scan
from ercot_das.workspace.record import Record, Scope, unit_of
from ercot_das.workspace.seals import load_id_of

# Every release has published these, whatever the run's settings.
_MARTS = ("dim_runs", "dim_run_files", "fct_load_segment_intervals", "fct_lse_intervals")


def unsealed_damage(record: Record, scope: Scope, found: list[Damage], *, reads_all: bool) -> list[Damage]:
    """Those `found` so far, and these."""
    root, inputs = record.workspace.root, record.workspace.inputs
    load_ids = {load_id_of(unit) for unit in record.earlier}
    # A load whose part of the ledger has gone is known by its other folders, or by a later load.
    sealed = {int(seal.subject) for seal in record.seals.chain if seal.kind == "load"}
    load_ids |= set(range(1, max(filter(None, load_ids | sealed), default=0))) - sealed
    loads = [f"load_id={load_id}" for load_id in sorted(filter(None, load_ids))]
    ledgers = [f"inputs/{LEDGER}/{load}" for load in loads if record.has_unit(load)]
    damage = found + [one for name in ledgers for one in unreadable(root / name, reads_all=True)]

    marts = {name for name in record.others if name.startswith("published/")}
    marts |= {f"{unit}/{mart}" for unit in record.earlier if "/" in unit for mart in _MARTS}
    for name in sorted(filter(scope, marts)):
        if unit_of(name) in record.earlier and not (root / name).is_file():
            damage += unreadable(root / name, reads_all)

    if any(one.path.is_relative_to(inputs / LEDGER) for one in damage):
        return damage
    if reads_all:
        damage += _lost_loads(record, scope, damage)
    if not ledgers:
        return damage
    listed = _listed_rows([root / name for name in ledgers])
    stored = {
        name for name in record.others if name.startswith("inputs/") and unit_of(name) in record.earlier
    }
    for name in sorted(filter(scope, (listed.keys() | stored) - record.sealed.keys())):
        if name.split("/")[1] not in (LEDGER, ORIGINALS):
            damage += unreadable(root / name, reads_all) or _miscounted(record, name, listed[name], damage)
    return damage


def unreadable(folder: Path, reads_all: bool) -> list[Damage]:
    if not (files := _parquet_files(folder)):
        return [Damage(folder, "missing", detail="it has no Parquet file" * folder.exists())]
    cut = [file for file in files if row_count(file, by_reading_all=reads_all) is None]
    found = [Damage(file, "altered", detail="it cannot be read as Parquet") for file in cut]
    return found or list(_copies(files))


def lacking_files(ledger: Ledger, folder: Path, files: list[Path]) -> set[int]:
    """The IDs of the loaded files that should have more rows in a load's folder than these files of it hold."""
    query = f"select file_id, count(*) as count from {parquet_scan(files)} group by file_id"
    held = Counter({row["file_id"]: row["count"] for row in fetch(query)} if files else {})
    return set(ledger.rows_in(folder) - held)


def _copies(files: list[Path]) -> Iterator[Damage]:
    """Such as a tool for syncing leaves. No row is stored twice, so only files without rows can be alike."""
    by_size = defaultdict[int, list[Path]](list)
    for file in sorted(files, key=lambda file: len(file.name)):
        others = by_size[file.stat().st_size]
        if twins := [
            other for other in others if row_count(file) and filecmp.cmp(file, other, shallow=False)
        ]:
            yield Damage(file, "added", detail=f"it is a copy of {twins[0].name}")
        others.append(file)


def _lost_loads(record: Record, scope: Scope, damage: list[Damage]) -> list[Damage]:
    """If the last loads have gone whole, with any seals of theirs, only the runs that used them can tell."""
    workspace, sound = (
        record.workspace,
        {*record.others, *record.sealed} - {record.folder_of(one.path) for one in damage},
    )
    if not (
        used := _last_file_id(
            workspace.root / name for name in filter(scope, sound) if name.endswith("/dim_run_files")
        )
    ):
        return []
    detail = f"a run used the file {used}, which the ledger does not have"
    lost = workspace.inputs / LEDGER / f"load_id={workspace.last_load_id() + 1}"
    return [Damage(lost, "missing", detail=detail)] * (
        used > _last_file_id(workspace.inputs.glob(f"{LEDGER}/*/"))
    )


def _last_file_id(folders: Iterable[Path]) -> int:
    files = [file for folder in folders for file in _parquet_files(folder)]
    return int(fetch(f"select max(file_id) as id from {parquet_scan(files)}")[0]["id"] or 0) if files else 0


def _listed_rows(ledgers: list[Path]) -> Counter[str]:
    rows = fetch(f"""
        select table_name, parse_path(filename)[-2] as load, sum(rows_loaded) as loaded, sum(rows_refused) as refused
        from {parquet_in(*ledgers)} group by all""")
    listed = Counter[str]()
    for row in rows:
        listed[f"inputs/{row['table_name']}/{row['load']}"] += row["loaded"]
        listed[f"inputs/{REFUSED_ROWS}/{row['load']}"] += row["refused"]
    return +listed


def _miscounted(record: Record, name: str, listed: int, damage: list[Damage]) -> list[Damage]:
    folder = record.workspace.root / name
    files = _parquet_files(folder)
    held = sum(row_count(file) or 0 for file in files)
    detail = f"its rows are {held:,}, and the ledger has {listed:,}"
    if held > listed:
        return [
            Damage(
                folder, "altered", detail=f"{detail}. It holds {', '.join(file.name for file in files[:10])}"
            )
        ]
    if held == listed:
        return []
    # The lost rows of a withdrawn file may have been given up.
    if folder.parent.name not in LEDGER_TABLES and not any(
        one.path.parts[-3] in LEDGER_TABLES for one in damage
    ):
        ledger = Ledger.of(record.workspace)
        if lacking_files(ledger, folder, files) <= ledger.withdrawals.keys():
            return []
    return [Damage(folder, "missing", detail=f"a file of it has gone, as {detail}")]


def _parquet_files(folder: Path) -> list[Path]:
    return [folder / name for name in sorted(files_in(folder)) if name.endswith(".parquet")]
