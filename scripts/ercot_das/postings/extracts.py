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
from ercot_das.postings.participants import Participant, Role, folder_names, require_known
from ercot_das.sql import literal
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import parquet_in
from ercot_das.workspace.tables import INTERVAL_COLUMNS, input_tables

# Its name starts with that of the table that it is loaded into.
POLLED = "interval_usage_polled"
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
        registered = _registered(db, ledger)
        require_known(request.participants, registered, "service history")
        with open_dbt(workspace, scratch, engine) as dbt:
            dbt.build(
                ["--selector", "extract"],
                _variables(request) | export_to(scratch / "built", "extract"),
            )
        for name, model in {"changes": "ext_daily_changes", "polled": "ext_polled_days"}.items():
            db.execute(f"create table {name} as from {parquet_in(scratch / 'built' / model)}")
        files = db.sql(f"""
            select participant_role, participant, extract_day, table_name from changes
            union select participant_role, participant, extract_day, '{POLLED}' from polled""").fetchall()
        written, folders = (
            [],
            folder_names(registered | {Participant(Role(role), name) for role, name, *_ in files}),
        )
        with delivering(out, "*/*") as draft:
            for role, name, day, table in files:
                path = draft / folders[Participant(Role(role), name)] / str(day) / f"{table}.parquet"
                path.parent.mkdir(parents=True, exist_ok=True)
                chosen = (
                    f"participant_role = '{role}' and participant = {literal(name)} and extract_day = '{day}'"
                )
                rows = (
                    _polled_rows(db, workspace, chosen)
                    if table == POLLED
                    else _changed_rows(ledger, table, chosen)
                )
                db.sql(rows).write_parquet(str(path))
                written.append(out / path.relative_to(draft))
    return sorted(written)


def _registered(db: duckdb.DuckDBPyConnection, ledger: Ledger) -> set[Participant]:
    history, holder = ledger.rows("service_history"), Preview(db, ledger).macros.holder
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


def _changed_rows(ledger: Ledger, name: str, chosen: str) -> str:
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
        where {chosen} and table_name = '{name}'
    """


def _polled_rows(db: duckdb.DuckDBPyConnection, workspace: Workspace, chosen: str) -> str:
    """Net of exports, as the run settled them. A cancel names its run, so that it spares a record sent since."""
    run_ids = db.sql(f"select distinct run_id from polled where {chosen}").fetchall()
    marts = parquet_in(*(workspace.published / run_id / "fct_eps_esi_id_intervals" for (run_id,) in run_ids))
    intervals = ", ".join(
        f"sum(kwh) filter (interval_number = {number} and not is_deleted)::decimal(18, 4) as {column}"
        for number, column in enumerate(INTERVAL_COLUMNS, 1)
    )
    return f"""
        select
            is_deleted, timezone('UTC', received_at_utc) as received_at, esi_id, operating_day, 'load' as channel,
            run_id as version_id, {intervals}
        from (select *, if(channel = 'load', 1000, -1000) * energy_mwh as kwh from {marts})
        inner join polled using (run_id, operating_day, esi_id)
        where {chosen} group by all
    """
