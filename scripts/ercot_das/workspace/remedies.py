"""How each kind of damage is put right."""

import json
from dataclasses import replace
from functools import cache
from pathlib import Path

from ercot_das.errors import Damage
from ercot_das.project import project_vars
from ercot_das.workspace.ledger import LEDGER_TABLES, Ledger
from ercot_das.workspace.record import Record, unit_of
from ercot_das.workspace.seals import SEALS, load_id_of
from ercot_das.workspace.shell import pasteable

_RESTORE = "Restore it from a backup."
_ORIGINALS_NAMED = 5


def with_remedies(record: Record, damage: list[Damage]) -> list[Damage]:
    is_ledger_whole = not any(_owner(record, one.path) in LEDGER_TABLES for one in damage)
    ledger = cache(
        lambda: Ledger.of(record.workspace) if is_ledger_whole else Ledger(record.workspace.inputs)
    )
    return [
        replace(one, remedy=_remedy(record, one, ledger() if is_reloadable(record, one) else None))
        for one in damage
    ]


def is_reloadable(record: Record, damage: Damage) -> bool:
    """Whether loading the originals again would mend it."""
    owner = _owner(record, damage.path)
    return damage.kind != "added" and owner not in (None, "seals", *LEDGER_TABLES)


def is_of_a_seal(damage: Damage) -> bool:
    return damage.path.parent.match(SEALS)


def _owner(record: Record, path: Path) -> str | None:
    inputs = record.workspace.inputs
    return path.relative_to(inputs).parts[0] if path.is_relative_to(inputs) else None


def _remedy(record: Record, damage: Damage, ledger: Ledger | None) -> str:
    workspace, path = record.workspace, damage.path
    if not (path.is_relative_to(workspace.inputs) or path.is_relative_to(workspace.published)):
        return f"Run `{workspace.command('report --rebuild')}`."
    folder = record.folder_of(path)
    if damage.kind == "added":
        if folder.startswith("published/") and unit_of(folder) in record.unsealed and record.gone_runs:
            return f"If it is the run {' or '.join(record.gone_runs)}, rename it back. If not, move it out."
        if folder.count("/") == 2 and unit_of(folder) in record.unsealed:
            return f"If an earlier release stored it, run `{workspace.command('seal')}`. If not, move it out."
        return "Move it out of the workspace."
    if folder.startswith(SEALS):
        return f"{_RESTORE} Without one, `{workspace.command('seal --afresh')}` seals anew, once all else is whole."
    if folder.startswith("published/"):
        run_id = folder.split("/")[1]
        again = f": `{workspace.command(words)}`" if (words := _settle_again(record, run_id)) else ""
        return f"{_RESTORE} Or move {workspace.published / run_id} out of the workspace, and settle again{again}."
    if ledger is None:
        return (
            f"{_RESTORE} It is a part of the ledger, which nothing can make again: "
            "without a backup, load the originals into a new workspace."
        )
    return f"{_RESTORE} {_load_again(ledger, workspace.root / folder)}".strip()


def _load_again(ledger: Ledger, folder: Path) -> str:
    brought = ledger.rows_in(folder) if load_id_of(folder.name) else {}
    needed = brought.keys() - ledger.withdrawals.keys() or brought.keys()
    files = {entry.file_id: entry.path for entry in ledger.entries if entry.file_id in needed}
    if not files:
        return ""
    named = [f"{path} (file {file_id})" for file_id, path in files.items()]
    more = (
        f", and {len(named) - _ORIGINALS_NAMED:,} more that came with them"
        if named[_ORIGINALS_NAMED:]
        else ""
    )
    how, which = ("originals again, in one command", "one") if named[1:] else ("original again", "that")
    return (
        f"Or load the {how}: {', '.join(named[:_ORIGINALS_NAMED])}{more}. "
        f"If {which} is lost too, `ercot-das withdraw` it."
    )


def _settle_again(record: Record, run_id: str) -> str | None:
    run = record.seals.runs[run_id].content["run"] if run_id in record.seals.runs else None
    if not run:
        return None
    words = ["settle", "--run-id", run_id, "--from", run["from_day"], "--to", run["to_day"]]
    words += [
        "--run-type",
        run["run_type"],
        "--as-of",
        f"{run['as_of_utc']}Z",
        *["--draft"] * bool(run.get("is_draft")),
    ]
    for name, value in json.loads(run["settings"]).items():
        is_default = value == project_vars()["settings"].get(name, [value])[0]
        if not is_default or record.workspace.settings_file.exists():
            words += ["--set", f"{name}={value}"]
    return pasteable(words)
