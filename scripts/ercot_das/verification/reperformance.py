"""Settles a published run again from what it recorded, and compares the figures. Nothing is published."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from importlib.metadata import version
from itertools import islice
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.engine.dbt import Dbt, forget_database
from ercot_das.engine.lineage import published
from ercot_das.engine.options import Engine
from ercot_das.errors import OutOfMemory, UserError
from ercot_das.interrupts import stop_if_interrupted
from ercot_das.project import PACKAGE_DIR, PROJECT_DIR
from ercot_das.settlement.build import build_run
from ercot_das.settlement.record import code_sha256
from ercot_das.settlement.run import Run, RunType
from ercot_das.verification.outcome import Difference, Reperformed
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import read_mart
from ercot_das.workspace.runs import files_of, run_record
from ercot_das.workspace.unsealed import lacking_files

# A run's record of its own time, code and audits. A later release may also have more settings.
_AUDITS = "dim_run_audits"
_OWN = {
    "run_number",
    "published_at_utc",
    "code_version",
    "code_sha256",
    "engine",
    "audits_passed",
    "settings",
}
_DIFFERENCES_KEPT = 20


def reperform(workspace: Workspace, run_id: str, engine: Engine, dbt: Dbt) -> Reperformed:
    folder, found = workspace.published / run_id, Reperformed(run_id)
    try:
        record, file_ids = run_record(folder), files_of(folder)
        found = _with_its_release(found, record)
        with workspace.scratch() as scratch:
            _require_rows(ledger := Ledger.of(workspace), set(file_ids))
            build_run(ledger.with_only(file_ids), _as_asked(record, file_ids), engine, dbt, scratch / "marts")
            forget_database()
            grains = {name: mart.config.meta["grain"] for name, mart in published(dbt.nodes, "mart").items()}
            with engine.resources.connect(scratch) as db:
                return _compared(found, db, folder, scratch / "marts", grains)
    except (OutOfMemory, duckdb.OutOfMemoryException):
        raise
    except (UserError, duckdb.Error) as error:
        stop_if_interrupted()
        return replace(found, error=str(error))


def _require_rows(ledger: Ledger, file_ids: set[int]) -> None:
    """Those of a withdrawn file may have been lost and given up, which is no damage."""
    for entry in ledger.entries:
        if entry.rows_loaded and entry.file_id in ledger.withdrawals and entry.file_id in file_ids:
            folder = ledger.inputs / str(entry.table_name) / f"load_id={ledger.load_ids[entry.file_id]}"
            if entry.file_id in lacking_files(ledger, folder, sorted(folder.rglob("*.parquet"))):
                raise UserError(f"It used {entry.path} (file {entry.file_id}), whose stored rows are lost.")


def _as_asked(record: Mapping[str, Any], file_ids: list[int]) -> Run:
    return Run(
        record["run_id"],
        record["from_day"],
        record["to_day"],
        RunType(record["run_type"]),
        record["as_of_utc"],
        json.loads(record["settings"]),
        bool(record.get("is_draft")),
        file_ids,
    )


def _with_its_release(found: Reperformed, record: Mapping[str, Any]) -> Reperformed:
    if record.get("code_sha256") == code_sha256(PACKAGE_DIR, PROJECT_DIR):
        return found
    then, now = record["code_version"], version("ercot-das")
    which = f"ercot-das {then}, and this is {now}" if then != now else f"with other code of the version {now}"
    note = f"It was made by another release, {which}. A result that has been corrected since differs too."
    return replace(found, is_of_other_code=True, notes=[note])


def _compared(
    found: Reperformed,
    db: duckdb.DuckDBPyConnection,
    old: Path,
    new: Path,
    grains: Mapping[str, Sequence[str]],
) -> Reperformed:
    counts, differences, left_out = {}, list[Difference](), []
    for mart in sorted(({folder.name for folder in old.glob("*/")} | grains.keys()) - {_AUDITS}):
        if found.is_of_other_code and not (mart in grains and (old / mart).exists()):
            left_out.append(mart)
        elif mart in grains:
            sides = read_mart(old, mart), read_mart(new, mart)
            if found.is_of_other_code and mart == "rpt_exceptions":
                sides = _before_outranking(sides[0]), _before_outranking(sides[1])
            then, now = (db.sql(f"from {side}").columns for side in sides)
            own = _OWN if mart == "dim_runs" else set()
            left_out += [f"{mart}.{name}" for name in sorted((set(then) ^ set(now)) - own)]
            columns = [name for name in now if name in then and name not in own]
            keys = [name for name in grains[mart] if name in columns]
            counts[mart] = _find_differing_rows(db, sides, columns, keys)
            differences += islice(_differences(db, mart, keys), _DIFFERENCES_KEPT)
    notes = [f"Not compared, as only one side has them: {', '.join(left_out)}."] * bool(left_out)
    return replace(found, differing_rows=counts, differences=differences, notes=found.notes + notes)


def _before_outranking(exceptions: str) -> str:
    """Earlier releases did not tell of an outranked input, which changes no figure."""
    return f"(from {exceptions} where kind != 'outranked_input')"


def _find_differing_rows(
    db: duckdb.DuckDBPyConnection, sides: tuple[str, str], columns: list[str], keys: list[str]
) -> int:
    """The table `differing` gets a row for each key, with the rows that only one side has."""
    then, now = (f"select {', '.join(columns)} from {side}" for side in sides)
    db.execute(f"""create or replace table differing as
        select {", ".join(keys)},
            list(row_) filter (is_published) as published, list(row_) filter (not is_published) as reperformed
        from (
            select *, row_, true as is_published from ({then} except all {now}) as row_
            union all select *, row_, false from ({now} except all {then}) as row_)
        group by all""")
    return len(db.table("differing"))


def _differences(db: duckdb.DuckDBPyConnection, mart: str, keys: list[str]) -> Iterator[Difference]:
    query = f"from differing order by {', '.join(keys)} limit {_DIFFERENCES_KEPT}"
    for *values, then, now in db.execute(query).fetchall():
        key = dict(zip(keys, values, strict=True))
        if len(then or ()) == len(now or ()) == 1:
            changed = [name for name, value in then[0].items() if value != now[0][name]]
            yield from (Difference(mart, key, name, then[0][name], now[0][name]) for name in changed)
        else:
            yield Difference(mart, key, None, then, now)
