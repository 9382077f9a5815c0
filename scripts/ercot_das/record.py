"""What a run records about itself in `dim_runs`, and reading that back."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, fields
from datetime import date, datetime
from importlib.metadata import version
from pathlib import Path

import pyarrow
import pyarrow.parquet as pq

from ercot_das.clock import now_utc
from ercot_das.errors import UserError
from ercot_das.project import PROJECT_DIR
from ercot_das.workspace import Workspace


@dataclass(frozen=True)
class PublishedRun:
    run_id: str
    run_number: int
    run_type: str
    from_day: date
    to_day: date
    as_of_utc: datetime
    published_at_utc: datetime
    scope: str
    settings: str
    code_version: str
    audits_passed: int
    input_file_count: int


def published_runs(workspace: Workspace) -> list[PublishedRun]:
    """In the order of publishing."""
    return sorted(map(_read, workspace.published.glob("[!.]*/")), key=lambda run: run.run_number)


def new_record(earlier: Iterable[PublishedRun], audits: dict[str, str]) -> dict[str, object]:
    """The var `record`: what `dim_runs` cannot work out by itself."""
    return {
        "run_number": max((run.run_number for run in earlier), default=0) + 1,
        "published_at_utc": str(now_utc()),
        "code_version": version("ercot-das"),
        "code_sha256": _code_sha256(),
        "audits": audits,
    }


def _read(folder: Path) -> PublishedRun:
    remedy = f"Restore it from a backup, or move it out of {folder.parent}."
    try:
        names = [field.name for field in fields(PublishedRun)]
        parts = [pq.ParquetFile(file).read(names) for file in folder.glob("dim_runs/*.parquet")]
        [row] = pyarrow.concat_tables(parts).to_pylist()
    except (ValueError, pyarrow.ArrowException):
        raise UserError(
            f"{folder} is not a whole run: its dim_runs is missing or damaged. {remedy}"
        ) from None
    if row["run_id"] != folder.name:
        raise UserError(f"{folder} holds the run {row['run_id']}, and a run cannot change its name. {remedy}")
    return PublishedRun(**row)


def _code_sha256() -> str:
    """Tells apart two states of the code that have one version number."""
    files = [
        PROJECT_DIR / "dbt_project.yml",
        *(
            file
            for part in ("macros", "models", "tests/audits")
            for file in (PROJECT_DIR / part).rglob("*.sql")
        ),
        *Path(__file__).parent.rglob("*.py"),
    ]
    digests = sorted(hashlib.sha256(file.read_bytes()).digest() for file in files)
    return hashlib.sha256(b"".join(digests)).hexdigest()
