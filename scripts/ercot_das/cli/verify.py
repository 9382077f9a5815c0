import json
from dataclasses import asdict
from decimal import Decimal
from typing import Annotated, Any

import typer

import ercot_das
from ercot_das.cli import options
from ercot_das.cli.console import out, some, visible
from ercot_das.cli.progress import file_progress
from ercot_das.errors import damage_lines
from ercot_das.verification.outcome import Difference, Reperformed, Verified

DIFFERENCES_SHOWN = 5


def verify(
    workspace: options.WorkspaceDir,
    run_id: Annotated[str | None, typer.Option(help="Check only this run, and the inputs behind it.")] = None,
    reperform: Annotated[
        bool, typer.Option("--reperform", help="Settle the run, or every run, again and compare the figures.")
    ] = False,
    seal: Annotated[str | None, typer.Option(metavar="HEX", help="A seal that was kept elsewhere.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print what was found as JSON.")] = False,
    **machine: Any,
) -> None:
    """Find any stored file that is altered, missing or added, and exit with 1 if there is one. It changes nothing."""
    with file_progress() as on_file:

        def on_step(name: str, done: int, total: int) -> None:
            on_file(name, done / total)

        found = ercot_das.verify(
            workspace,
            run_id=run_id,
            reperform=reperform,
            seal=seal,
            on_file=on_file,
            on_step=on_step,
            **machine,
        )
    if as_json:
        reperformed = [{"ok": run.ok, **asdict(run)} for run in found.reperformed]
        out.print(
            json.dumps(
                {"ok": found.ok, **asdict(found), "reperformed": reperformed}, indent=2, default=_as_text
            )
        )
    else:
        _print(found, is_held=seal is not None)
    raise typer.Exit(0 if found.ok else 1)


def _print(found: Verified, *, is_held: bool) -> None:
    of_what = f"the run {found.run_id} and its inputs" if found.run_id else "the workspace"
    out.print(
        f"Hashed {some(found.files_checked, 'file')} of {of_what}, {found.bytes_checked / 10**6:,.1f} MB."
    )
    if found.seal:
        out.print(f"{'Seal' if found.run_id else 'Last seal'}: {found.seal}")
    for line in [
        *(f"Not checked: {text}" for text in found.unchecked),
        *(f"Note: {text}" for text in found.notes),
    ]:
        out.print(visible(line), style="yellow")
    for line in [*damage_lines(found.damage), *filter(None, [found.seal_fault])]:
        out.print(visible(line), style="red")
    for run in found.reperformed:
        _print_reperformed(run)
    if not found.ok:
        out.print("Verification failed.", style="bold red")
    elif found.files_checked:
        held = " The seal given holds." * is_held
        out.print(f"Nothing that was checked is altered, missing or added.{held}", style="bold")
    else:
        out.print("No damage was found, but without seals that proves little.", style="bold")


def _print_reperformed(run: Reperformed) -> None:
    differing = {mart: count for mart, count in run.differing_rows.items() if count}
    marts = some(len(run.differing_rows), "mart")
    if run.error:
        lines = f"The run {run.run_id} could not be re-performed: {run.error}".splitlines()
    elif differing:
        lines = [f"The run {run.run_id} was re-performed, and differs in {len(differing):,} of {marts}."]
    else:
        lines = [f"The run {run.run_id} was re-performed, and its {marts} have the same figures."]
    for mart, count in differing.items():
        shown = [one for one in run.differences if one.mart == mart][:DIFFERENCES_SHOWN]
        lines += [f"  {mart}, {some(count, 'row')}:", *(f"    {_in_words(one)}" for one in shown)]
    for line in lines:
        out.print(visible(line), style=None if run.ok else "red")
    for note in run.notes:
        out.print(f"  {note}", style="yellow")


def _in_words(difference: Difference) -> str:
    key = ", ".join(f"{name}={value}" for name, value in difference.key.items())
    sides = difference.published, difference.reperformed
    if difference.column:
        then, now = ("empty" if value is None else _as_text(value) for value in sides)
        return f"{key}: {difference.column} is published as {then}, and re-performed as {now}"
    then, now = (json.dumps(rows, default=_as_text) if rows else "no row" for rows in sides)
    return f"{key}: published {then}, and re-performed {now}"


def _as_text(value: object) -> str:
    return f"{value:f}" if isinstance(value, Decimal) else str(value)
