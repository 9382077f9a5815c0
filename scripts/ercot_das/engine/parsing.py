"""Parsing the project takes longer than a small run, so dbt's `partial_parse.msgpack` is kept in the user's cache."""

import hashlib
import os
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ercot_das.engine import cache
from ercot_das.engine.options import Target
from ercot_das.project import PROJECT_DIR, files_sha256, project_files

# dbt links every node at each build, selected or not. So `settle` leaves these out of its copy.
AFTER_A_RUN = (
    "analyses/",
    "models/comparison/",
    "models/exposures.yml",
    "models/extracts/",
    "models/reports/",
    "tests/audits/reports/",
)
# No command builds the models of a package's own tables and kept runs.
_OF_A_PACKAGE = "models/package/"
# dbt lets a program parse once and run many times. Each manifest is held with the checksum of its files.
_manifests: dict[str, tuple[str, Any]] = {}


def parsed_copy(folder: Path, target: Target, without: tuple[str, ...], parse: Callable[[], Any]) -> Any:
    """Copy the project into the folder, less the paths that start so, and give dbt's manifest of it."""
    for name, file in project_files(PROJECT_DIR).items():
        if not (name.startswith((*without, _OF_A_PACKAGE)) or (folder / name).exists()):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, folder / name)
    key = hashlib.sha256(f"{PROJECT_DIR} {target} {without}".encode()).hexdigest()[:16]
    checksum = files_sha256(project_files(folder))
    # A user's own profile may take its names from the environment, which only dbt can check.
    if key not in _manifests or _manifests[key][0] != checksum or target.profiles_dir:
        _manifests[key] = checksum, _parse_partially(folder, key, parse)
    return _manifests[key][1]


def _parse_partially(folder: Path, key: str, parse: Callable[[], Any]) -> Any:
    # dbt trusts a YAML file whose time is unchanged. So all get one time, and their content names the kept file.
    described = {
        name: file for name, file in project_files(folder).items() if name.endswith((".yml", ".yaml"))
    }
    for file in described.values():
        os.utime(file, (10**9, 10**9))
    name, partial = f"{key}/{files_sha256(described)}.parsed", folder / "target" / "partial_parse.msgpack"
    partial.parent.mkdir(exist_ok=True)
    if kept := cache.cached(name):
        partial.write_bytes(kept)
    manifest = parse()
    if partial.exists():
        cache.keep(name, partial.read_bytes(), alone=True)
    return manifest
