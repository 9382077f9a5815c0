import json
from dataclasses import asdict
from datetime import date
from decimal import Decimal
from typing import Annotated

import typer

import ercot_das
from ercot_das.cli import options
from ercot_das.cli.console import out
from ercot_das.clock import to_central
from ercot_das.explanation.steps import as_lines, as_record

SEGMENTS_SHOWN = 3


def explain(
    workspace: options.WorkspaceDir,
    day: Annotated[date, options.day_option("--day", "The operating day.")],
    run_id: Annotated[str | None, typer.Option(help="A published run. By default, the day's latest.")] = None,
    lse: Annotated[
        str | None, typer.Option(help="The LSE whose load is in question. An ESI ID or a segment implies it.")
    ] = None,
    interval: Annotated[
        int | None,
        typer.Option(min=1, max=100, help="An interval's position in the day. By default, the whole day."),
    ] = None,
    segment: Annotated[
        str | None, typer.Option(metavar="KEY", help="Show this segment, by its segment_key.")
    ] = None,
    esi_id: Annotated[
        str | None, typer.Option(help="Go on to this premise's records and their files.")
    ] = None,
    segments: Annotated[
        int | None,
        typer.Option(
            min=0, help=f"How many of the largest segments to show: {SEGMENTS_SHOWN}, or all in JSON."
        ),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the steps as JSON.")] = False,
) -> None:
    """Show how a run reached an LSE's load on a day or in an interval: each paragraph, with the run's own numbers."""
    if segments is None and esi_id is None and segment is None and not as_json:
        segments = SEGMENTS_SHOWN
    found = ercot_das.explain(
        workspace,
        run_id=run_id,
        lse=lse,
        day=day,
        interval=interval,
        esi_id=esi_id,
        segment=segment,
        segments=segments,
    )
    run, sections, settings = found.run, found.sections, json.loads(found.run.settings)
    if as_json:
        document = {"run": asdict(run) | {"settings": settings}, "sections": list(map(as_record, sections))}
        out.print(json.dumps(document, indent=2, default=_json_value))
    else:
        out.print(
            f"Run {run.run_id} ({run.run_type}), as of {to_central(run.as_of_utc):%Y-%m-%d %H:%M:%S %Z}"
        )
        out.print(", ".join(f"{name}={value}" for name, value in settings.items()))
        for section in sections:
            out.print("\n" + "\n".join(as_lines(section)))


def _json_value(value: object) -> object:
    return float(value) if isinstance(value, Decimal) else str(value)
