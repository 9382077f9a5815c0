"""Parsing the project takes longer than a small run, so the result is kept in the user's cache folder."""

import hashlib
import os
import pickle
import shutil
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import fields
from importlib.metadata import version
from pathlib import Path
from typing import Any

from dbt.contracts.graph.manifest import Manifest
from platformdirs import user_cache_path

from ercot_das.engine.options import Target
from ercot_das.engine.templates import Templates, compile_templates
from ercot_das.project import PROJECT_DIR, PROJECT_PARTS, files_sha256, project_files

# What dbt reads from the disk even when it is given a manifest.
_ALWAYS_READ = ("dbt_project.yml", "profiles.yml", "selectors.yml", "seeds")


def parsed(folder: Path, target: Target, parse: Callable[[], Any]) -> tuple[Any, Templates]:
    """dbt's manifest, and its Jinja compiled. The folder gets as much of a copy of the project as dbt will need."""
    kept = user_cache_path("ercot-das") / hashlib.sha256(f"{PROJECT_DIR} {target}".encode()).hexdigest()[:16]
    # Only dbt can check a caller's own copy, or a user's profile, which may take its names from the environment.
    identity = b"" if target.profiles_dir or any(folder.iterdir()) else _identity()
    _copy(_ALWAYS_READ, folder)
    with suppress(Exception):
        if identity and (stored := kept.with_suffix(".pickle").read_bytes()).startswith(identity):
            content, templates = pickle.loads(stored[len(identity) :])
            return Manifest(**content), templates

    _copy(set(PROJECT_PARTS) - set(_ALWAYS_READ), folder)
    partial = folder / "target" / "partial_parse.msgpack"
    partial.parent.mkdir()
    with suppress(OSError):
        shutil.copy(kept.with_suffix(".msgpack"), partial)
    manifest = parse()
    templates = compile_templates(manifest) if identity else {}
    with suppress(OSError):
        _keep(partial.read_bytes(), kept.with_suffix(".msgpack"))
        if identity:
            # A manifest's own way of being pickled mixes up its lookups, which it makes again when it needs them.
            content = {
                part.name: getattr(manifest, part.name) for part in fields(manifest) if part.name[0] != "_"
            }
            _keep(identity + pickle.dumps((content, templates)), kept.with_suffix(".pickle"))
    return manifest, templates


def _identity() -> bytes:
    versions = [
        sys.version,
        *map(version, ("dbt-core", "dbt-common", "dbt-adapters", "dbt-duckdb", "jinja2")),
    ]
    return f"{versions} {files_sha256(project_files(PROJECT_DIR))}".encode()


def _copy(parts: Iterable[str], folder: Path) -> None:
    for part in parts:
        if (folder / part).exists():
            continue
        if (PROJECT_DIR / part).is_dir():
            shutil.copytree(PROJECT_DIR / part, folder / part, copy_function=shutil.copyfile)
        elif (PROJECT_DIR / part).exists():
            shutil.copyfile(PROJECT_DIR / part, folder / part)


def _keep(content: bytes, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.getpid()}")
    draft.write_bytes(content)
    draft.replace(path)
