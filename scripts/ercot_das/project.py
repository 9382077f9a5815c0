"""Where the dbt project is: inside the installed package, or at the root of a checkout."""

import hashlib
import os
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import yaml

PACKAGE_DIR = Path(__file__).resolve().parent
_BUNDLED = PACKAGE_DIR / "dbt_project"

PROJECT_DIR = _BUNDLED if _BUNDLED.is_dir() else PACKAGE_DIR.parents[1]
PROJECT_PARTS = (
    "dbt_project.yml",
    "profiles.yml",
    "selectors.yml",
    "analyses",
    "macros",
    "models",
    "seeds",
    "tests/audits",
)


@cache
def project_vars() -> dict[str, Any]:
    return dict(yaml.load((PROJECT_DIR / "dbt_project.yml").read_bytes(), yaml.CSafeLoader)["vars"])


def project_files(project: Path) -> dict[str, Path]:
    """Each file of a dbt project by its name there, in order."""
    parts = [project / part for part in PROJECT_PARTS]
    paths = [
        f"{folder}{os.sep}{name}" for part in parts for folder, _, names in os.walk(part) for name in names
    ]
    paths += [str(part) for part in parts if part.is_file()]
    return {path[len(str(project)) + 1 :].replace(os.sep, "/"): Path(path) for path in sorted(paths)}


def files_sha256(files: Mapping[str, Path]) -> str:
    """Of these names and contents, whatever their order and line ends, which differ in a checkout on Windows."""
    digest = hashlib.sha256()
    for name, file in sorted(files.items(), key=lambda item: item[0].split("/")):
        digest.update(b"\0".join([name.encode(), file.read_bytes().replace(b"\r\n", b"\n"), b""]))
    return digest.hexdigest()
