"""Holds the index against the record, by making it again. Its own hashes would not show a forgery."""

import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import duckdb

from ercot_das.errors import Damage
from ercot_das.workspace.damage import altered_in_the_index, index_damage
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.indexing import indexed_rows, write_pack
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.listing import LISTING
from ercot_das.workspace.packs import Pack
from ercot_das.workspace.parquet import Row, fetch, parquet_scan
from ercot_das.workspace.run_index import RunIndex
from ercot_das.workspace.seals import Seals


def check_index(workspace: Workspace, *, is_record_whole: bool) -> list[Damage]:
    """A part that is out of date is no damage, as no command uses it."""
    if (damage := index_damage(workspace)) or not is_record_whole:
        return damage
    indexed = replace(workspace, uses_index=True)
    packs, runs, ledger = indexed.packs, indexed.run_index, Ledger.of(workspace)
    files = [file for pack in packs for file in _unfaithful(pack, ledger)]
    files += [runs.file] if runs.file and not _are_faithful(runs, workspace.seals(), ledger) else []
    return [altered_in_the_index(workspace, file, "it does not hold what the record does") for file in files]


def _unfaithful(pack: Pack, ledger: Ledger) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as scratch:
        made = write_pack(pack.block, ledger, Path(scratch, "pack"))
        if made.basis["last_file_ids"] != pack.last_file_ids:
            yield pack.folder / LISTING
        yield from (
            pack.folder / name
            for name in made.files
            if not _are_alike(pack.folder / name, made.folder / name)
        )


def _are_alike(one: Path, other: Path) -> bool:
    ones, others = (parquet_scan([file]) for file in (one, other))
    try:
        columns = [fetch(f"describe from {rows}") for rows in (ones, others)]
        differing = f"(from {ones} except all from {others}) union all (from {others} except all from {ones})"
        return columns[0] == columns[1] and not fetch(f"{differing} limit 1")
    except duckdb.Error:
        return False


def _are_faithful(runs: RunIndex, seals: Seals, ledger: Ledger) -> bool:
    made = [row for query in indexed_rows(seals, ledger, list(runs.rows)) for row in fetch(query)]
    return {row["run_id"]: _filled(row) for row in made} == {
        run_id: _filled(row) for run_id, row in runs.rows.items()
    }


def _filled(row: Row) -> Row:
    """A run of an earlier release lacks some columns."""
    return {name: value for name, value in row.items() if value is not None}
