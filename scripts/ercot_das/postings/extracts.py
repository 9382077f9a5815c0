"""Protocols 11.3.1: writes each day's changes to a participant's data as files that `load` takes."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import duckdb

from ercot_das.engine.dbt import export_to, open_dbt
from ercot_das.engine.options import Engine
from ercot_das.engine.preview import Preview
from ercot_das.postings.delivery import delivering
from ercot_das.postings.participants import Participant, Role, require_known
from ercot_das.sql import literal
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import parquet_in
from ercot_das.workspace.tables import INTERVAL_COLUMNS, input_tables

# The columns that the model decides. The others are the stored record's.
DECIDED = {
    "start_date": "changes.start_date",
    "stop_date": "changes.stop_date",
    # A copy would judge the sender again, and may lack the period in which a read starts or a withdrawn day lies.
    "sender": "if(changes.is_deleted or changes.table_name = 'meter_reads', null, stored.sender)",
}


@dataclass(frozen=True)
class Extracts:
    """Without participants, everyone's. A full extract holds all earlier days' changes too."""

    participants: Sequence[Participant]
    from_day: date
    to_day: date
    is_full: bool = False


def write_extracts(workspace: Workspace, request: Extracts, out: Path, engine: Engine) -> list[Path]:
    """Returns the files. The caller holds the workspace's lock."""
    with workspace.scratch() as scratch, engine.resources.connect(scratch) as db:
        ledger = Ledger.of(workspace)
        require_known(request.participants, _registered(db, ledger), "service history")
        with open_dbt(workspace, scratch, engine) as dbt:
            dbt.build(
                ["--selector", "extract"],
                _variables(request) | export_to(scratch / "built", "extract"),
            )
        db.execute(f"create table changes as from {parquet_in(scratch / 'built' / 'ext_daily_changes')}")
        files = db.sql(
            "select distinct participant_role, participant, extract_day, table_name from changes"
        ).fetchall()
        written = []
        with delivering(out, "*/*") as draft:
            for role, name, day, table in files:
                participant = Participant(Role(role), name)
                path = draft / participant.folder_name / str(day) / f"{table}.parquet"
                path.parent.mkdir(parents=True, exist_ok=True)
                db.sql(_changed_rows(ledger, participant, day, table)).write_parquet(str(path))
                written.append(out / path.relative_to(draft))
    return sorted(written)


def _registered(db: duckdb.DuckDBPyConnection, ledger: Ledger) -> set[Participant]:
    history, holder = ledger.rows("service_history"), Preview(db, ledger.rows, {}, {}).macros.holder
    return {
        Participant(role, name)
        for role in (Role.LSE, Role.TDSP, Role.MRE)
        for (name,) in db.sql(
            f"select distinct {holder(role)} from {history} where not is_deleted"
        ).fetchall()
    }


def _variables(request: Extracts) -> dict[str, object]:
    names: dict[str, list[str]] = {}
    for participant in request.participants:
        names.setdefault(participant.role, []).append(participant.name)
    return {
        "from_day": request.from_day,
        "to_day": request.to_day,
        "is_full_extract": request.is_full,
        "participants": names,
    }


def _changed_rows(ledger: Ledger, participant: Participant, day: date, name: str) -> str:
    table = input_tables()[name]
    columns = [column.name for column in table.columns if not column.derived]
    values = [
        f"{DECIDED.get(column, f'stored.{column}')} as {column}"
        for column in (*columns, *(INTERVAL_COLUMNS if table.wide else ()))
    ]
    on_day = "and stored.operating_day = changes.start_date" if table.partitioned_by_day else ""
    return f"""
        select changes.is_deleted, timezone('UTC', changes.received_at_utc) as received_at, {", ".join(values)}
        from {ledger.rows(name)} as stored
        inner join changes on stored.record_id = changes.record_id {on_day}
        where
            participant_role = '{participant.role}' and participant = {literal(participant.name)}
            and extract_day = date '{day}' and table_name = '{name}'
    """
