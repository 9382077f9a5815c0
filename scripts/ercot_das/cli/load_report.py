"""What `ercot-das load` prints: about a screen, however many files and refusals there were."""

import re
from collections import Counter, defaultdict
from pathlib import Path, PurePath

from ercot_das.cli.console import err, out, some, visible
from ercot_das.readers.extracts.names import table_named
from ercot_das.workspace.entries import EXAMPLES_OF_A_CAUSE, UNUSED_TABLE, Entry, Summary
from ercot_das.workspace.folder import Workspace

MOST_FILES_LISTED = 10
MOST_NOTES = 10
MOST_CAUSES = 10


def print_load(summary: Summary, workspace: Path, *, dry_run: bool, verbose: bool) -> None:
    read = [entry for entry in summary.entries if not entry.error and entry.layout != UNUSED_TABLE]
    if verbose or _file_count(read) <= MOST_FILES_LISTED:
        _print_files(read)
    else:
        _print_tables(read)
    _print_own_receipts([entry for entry in read if entry.rows_with_own_receipt and not entry.repeat_of])
    for entry in (entry for entry in read if entry.is_restored):
        out.print(visible(f"{entry.path} had been withdrawn, and is restored."), style="bold")
    print_reread(summary.reread)
    _print_unused([entry for entry in summary.entries if entry.layout == UNUSED_TABLE])
    if verbose:
        for problem in summary.problems:
            err.print(visible(problem), style="red")
    else:
        _print_refused_files(summary)
        _print_refused_rows(summary)
    _print_warnings(summary, verbose)
    _print_totals(summary, workspace, dry_run)


def print_reread(entries: list[Entry]) -> None:
    files = {entry.place: entry.path for entry in entries}
    if files:
        out.print(f"{some(len(files), 'other file')} drew on that, and changed on being read again:")
    for place, path in list(files.items())[:MOST_FILES_LISTED]:
        out.print(visible(f"  {path}: {_row_counts([entry for entry in entries if entry.place == place])}"))
    if any(entry.rows_refused for entry in entries):
        out.print(
            "  Load what their refused rows lack, and then those files again. `ercot-das status` shows the causes."
        )


def _print_own_receipts(entries: list[Entry]) -> None:
    if entries:
        rows, others = sum(entry.rows_with_own_receipt for entry in entries), _file_count(entries) - 1
        where = entries[0].path + (f" and {some(others, 'other file')}" if others else "")
        said = f"A file's own received_at overrides --received-at, for {some(rows, 'row')} of {where}."
        out.print(visible(said))


def _print_warnings(summary: Summary, verbose: bool) -> None:
    """Warnings that differ only in their figures are counted together."""
    alike: dict[str, list[str]] = defaultdict(list)
    for entry in summary.entries:
        for warning in entry.warnings:
            alike[re.sub(r"[\d,.]+", "#", warning)].append(f"Warning: {entry.path}: {warning}.")
    for lines in alike.values():
        for line in lines if verbose else lines[:EXAMPLES_OF_A_CAUSE]:
            err.print(visible(line), style="yellow")
        if not verbose and lines[EXAMPLES_OF_A_CAUSE:]:
            err.print(f"  ... {len(lines):,} such warnings in all. --verbose lists them", style="yellow")


def _print_files(entries: list[Entry]) -> None:
    for entry in entries:
        outcome = _row_counts([entry])
        if entry.repeat_of:
            outcome = f"skipped, as it was loaded before as {entry.repeat_of}"
            outcome += f"; {entry.rows_refused:,} still refused" if entry.rows_refused else ""
        out.print(visible(f"{entry.path} -> {entry.table_name or 'no table'}: {outcome}"))
        for note in entry.notes:
            out.print(visible(f"  {note}"), style="dim")


def _print_tables(entries: list[Entry]) -> None:
    new = [entry for entry in entries if not entry.repeat_of]
    tables: dict[str, list[Entry]] = defaultdict(list)
    for entry in new:
        tables[str(entry.table_name)].append(entry)
    for table, fed_by in sorted(tables.items()):
        out.print(f"{some(_file_count(fed_by), 'file')} -> {table}: {_row_counts(fed_by)}")
    notes = _merged([note for entry in new for note in entry.notes])
    # Those that concern an option are never the ones to be cut.
    notes.sort(key=lambda note: "--" not in note)
    for note in notes[:MOST_NOTES]:
        out.print(visible(f"  {note}"), style="dim")
    if others := notes[MOST_NOTES:]:
        out.print(f"  ... and {some(len(others), 'more note')}. --verbose lists them", style="dim")
    if repeats := _file_count(entries) - _file_count(new):
        out.print(f"{some(repeats, 'file')} skipped, as loaded before")


def _merged(notes: list[str]) -> list[str]:
    """Each note once. Those that start with a count are added up, and come last."""
    counts: Counter[str] = Counter()
    plain = {}
    for note in notes:
        if counted := re.fullmatch(r"([\d,]+) (.*)", note):
            counts[counted[2]] += int(counted[1].replace(",", ""))
        else:
            plain[note] = True
    return [*plain, *(f"{count:,} {text}" for text, count in counts.items())]


def _print_unused(entries: list[Entry]) -> None:
    names = sorted({table_named(PurePath(entry.path).name) or "others" for entry in entries})
    shown = ["PROXYDAY (read only with a header row)" if name == "PROXYDAY" else name for name in names]
    shown.sort(key=lambda name: not name.startswith("PROXYDAY"))
    if len(shown) > MOST_FILES_LISTED:
        shown[MOST_FILES_LISTED:] = [f"and {len(shown) - MOST_FILES_LISTED} more"]
    if shown:
        files = some(_file_count(entries), "file")
        out.print(f"{files} left out, of ERCOT's tables that settlement does not use: {', '.join(shown)}")


def _print_refused_files(summary: Summary) -> None:
    paths: dict[str, list[str]] = defaultdict(list)
    for entry in summary.entries:
        if entry.error:
            paths[entry.error].append(entry.path)
    for error, refused in paths.items():
        for path in refused[:EXAMPLES_OF_A_CAUSE]:
            err.print(visible(f"{path}: {error}."), style="red")
        if len(refused) > EXAMPLES_OF_A_CAUSE:
            err.print(f"  ... {len(refused):,} files in all were refused for this cause", style="red")


def _print_refused_rows(summary: Summary) -> None:
    causes = summary.causes
    shown = causes[:MOST_CAUSES]
    for cause in shown:
        examples = cause.examples if cause.count <= EXAMPLES_OF_A_CAUSE else cause.examples[:1]
        for refusal in examples:
            err.print(visible(str(refusal)), style="red")
        if cause.count > len(examples):
            err.print(f"  ... {cause.count:,} rows in all were refused for this cause", style="red")
    if others := summary.rows_refused - sum(cause.count for cause in shown):
        err.print(f"... and {some(others, 'row')} for other causes", style="red")


def _print_totals(summary: Summary, workspace: Path, dry_run: bool) -> None:
    totals = f"{summary.rows_loaded:,} loaded, {summary.rows_refused:,} refused"
    if files := sum(entry.error is not None for entry in summary.entries):
        totals += f". Files refused: {files:,}"
    if summary.warnings:
        totals += f". Warnings: {len(summary.warnings):,}"
    if dry_run:
        totals += ". This was a dry run: nothing was stored"
    out.print(f"Rows: {totals}.", style="bold")
    if summary.rows_refused and not dry_run:
        export = Workspace(workspace).command("export --refused --out refused.csv")
        out.print(visible(f"Refused rows are kept. To list them all, run `{export}`."))


def _row_counts(entries: list[Entry]) -> str:
    rows = Summary(entries)
    return f"{rows.rows_loaded + rows.rows_refused:,} read, {rows.rows_loaded:,} loaded, {rows.rows_refused:,} refused"


def _file_count(entries: list[Entry]) -> int:
    return len({entry.file_id for entry in entries})
