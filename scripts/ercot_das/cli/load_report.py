"""What `ercot-das load` prints: about a screen, however many files and refusals there were."""

import re
from collections import Counter, defaultdict
from pathlib import Path, PurePath

from ercot_das.cli.console import err, out
from ercot_das.readers.extracts.names import table_named
from ercot_das.workspace.ledger import EXAMPLES_OF_A_CAUSE, REFUSED_ROWS, UNUSED_TABLE, Entry, Summary

MOST_FILES_LISTED = 10
MOST_NOTES = 10
MOST_CAUSES = 10


def print_load(summary: Summary, workspace: Path, *, dry_run: bool, verbose: bool) -> None:
    read = [entry for entry in summary.entries if not entry.error and entry.layout != UNUSED_TABLE]
    if verbose or _file_count(read) <= MOST_FILES_LISTED:
        _print_files(read)
    else:
        _print_tables(read)
    _print_unused([entry for entry in summary.entries if entry.layout == UNUSED_TABLE])
    if verbose:
        for problem in summary.problems:
            err.print(visible(problem), style="red")
    else:
        _print_refused_files(summary)
        _print_refused_rows(summary)
    _print_totals(summary, workspace, dry_run)


def visible(text: str) -> str:
    """Show control characters from a file or its name, which a terminal would obey."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", lambda match: repr(match[0])[1:-1], text)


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
        out.print(f"{_some(_file_count(fed_by), 'file')} -> {table}: {_row_counts(fed_by)}")
    notes = _merged([note for entry in new for note in entry.notes])
    for note in notes[:MOST_NOTES]:
        out.print(visible(f"  {note}"), style="dim")
    if notes[MOST_NOTES:]:
        out.print(
            f"  ... and {_some(len(notes) - MOST_NOTES, 'more note')}. --verbose lists them", style="dim"
        )
    if repeats := _file_count(entries) - _file_count(new):
        out.print(f"{_some(repeats, 'file')} skipped, as loaded before")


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
        files = _some(_file_count(entries), "file")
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
        err.print(f"... and {_some(others, 'row')} for other causes", style="red")


def _print_totals(summary: Summary, workspace: Path, dry_run: bool) -> None:
    totals = f"{summary.rows_loaded:,} loaded, {summary.rows_refused:,} refused"
    if files := sum(entry.error is not None for entry in summary.entries):
        totals += f". Files refused: {files:,}"
    out.print(
        f"Rows: {totals}." + (" This was a dry run: nothing was stored." if dry_run else ""), style="bold"
    )
    if summary.rows_refused and not dry_run:
        out.print(visible(f"Refused rows are kept as Parquet in {workspace / 'inputs' / REFUSED_ROWS}."))


def _row_counts(entries: list[Entry]) -> str:
    rows = Summary(entries)
    return f"{rows.rows_loaded + rows.rows_refused:,} read, {rows.rows_loaded:,} loaded, {rows.rows_refused:,} refused"


def _file_count(entries: list[Entry]) -> int:
    return len({entry.file_id for entry in entries})


def _some(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
