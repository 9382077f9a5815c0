"""What a run records about itself, beyond what `dim_runs` can work out."""

from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path

from ercot_das.clock import now_utc
from ercot_das.project import PACKAGE_DIR, PROJECT_DIR, files_sha256, project_files
from ercot_das.workspace.ledger import Retirement
from ercot_das.workspace.runs import PublishedRun


def new_record(earlier: Iterable[PublishedRun | Retirement], audits: dict[str, str]) -> dict[str, object]:
    """The var `record`: what `dim_runs` cannot work out by itself. No retired run's number is given out again."""
    return {
        "run_number": max((run.run_number for run in earlier), default=0) + 1,
        "published_at_utc": str(now_utc()),
        "code_version": version("ercot-das"),
        "code_sha256": code_sha256(PACKAGE_DIR, PROJECT_DIR),
        "audits": audits,
    }


def code_sha256(package: Path, project: Path) -> str:
    """Tells apart two states of the code that have one version number.

    The seeds' rows are left out, as a run writes its own, and so are the descriptions in Markdown.
    """
    files = {file.relative_to(package).as_posix(): file for file in package.rglob("*.py")} | {
        name: file for name, file in project_files(project).items() if name.endswith((".sql", ".yml"))
    }
    return files_sha256(files)
