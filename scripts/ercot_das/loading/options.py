"""All that gave a file's content its meaning. The ledger keeps it, so that the file can be read again alike."""

import json
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ercot_das.readers.kit.files import File
from ercot_das.readers.kit.hints import Hints
from ercot_das.readers.kit.records import Match
from ercot_das.workspace.entries import Entry


def options_of(file: File, table: str | None, matches: Sequence[Match] = ()) -> str:
    folders = {name: file.partitions[name] for match in matches for name in match.header.in_folders}
    others = {"table": table, "partitions": folders, "posted_at": file.posted_at and str(file.posted_at)}
    return json.dumps(file.hints.given | {name: value for name, value in others.items() if value})


def options_in(entry: Entry) -> dict[str, Any]:
    return dict(json.loads(entry.options or "{}"))


def with_old_hints(file: File, old: Entry) -> File:
    hints = {name: value for name, value in options_in(old).items() if name in vars(Hints())}
    return replace(file, hints=Hints(**hints | file.hints.given))
