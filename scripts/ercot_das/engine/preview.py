"""Runs a few of the project's models on DuckDB without dbt, which takes seconds to start and needs the lock.

It renders the same SQL files and macros that dbt does, so what it finds is what a build would find.
"""

import os
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache
from types import SimpleNamespace
from typing import Any, NoReturn

import duckdb
from jinja2 import Environment, FileSystemBytecodeCache, FunctionLoader
from platformdirs import user_cache_path

from ercot_das.project import PROJECT_DIR, project_vars


class _Return(Exception):
    """dbt's `return`, by which a macro gives something other than text."""


class Preview:
    """A model is built when something first refers to it. `given` has the SQL of any that is not to be."""

    def __init__(
        self,
        db: duckdb.DuckDBPyConnection,
        source: Callable[[str], str],
        variables: Mapping[str, object],
        given: Mapping[str, Callable[[], str]],
    ) -> None:
        self._db, self._source, self._given = db, source, given
        self._built: set[str] = set()
        self.macros = _Macros(self._macro)
        self._jinja = Environment(
            loader=FunctionLoader(_templates().get),
            extensions=["jinja2.ext.do"],
            bytecode_cache=_bytecode_cache(),
        )
        self._jinja.globals |= {name: self._macro(name) for name in _macros()} | {
            "ercot_das": self.macros,
            "adapter": SimpleNamespace(dispatch=self._dispatch),
            "ref": self.ref,
            "source": self._source_view,
            "var": (project_vars() | dict(variables)).__getitem__,
            "return": _return,
            "run_query": self._run_query,
            "execute": True,
            "flags": SimpleNamespace(WHICH="build"),
            "invocation_args_dict": {},
            "model": SimpleNamespace(resource_type="model"),
        }

    def ref(self, name: str) -> str:
        if name not in self._built:
            self._built.add(name)
            config = {"materialized": "view" if name.startswith("stg_") else "table"}
            sql = self._given[name]() if name in self._given else self.sql(name, config)
            self._db.execute(f"create {config['materialized']} {name} as {sql}")
        return name

    def sql(self, name: str, config: dict[str, str] | None = None) -> str:
        """Of a model or an audit."""
        found = {} if config is None else config
        return self._jinja.get_template(f"{name}.sql").render(
            config=lambda **given: found.update(given) or ""
        )

    def _source_view(self, source: str, table: str) -> str:
        if (name := f"{source}_{table}") not in self._built:
            self._built.add(name)
            self._db.execute(f"create view {name} as {self._source(table)}")
        return name

    def _macro(self, name: str) -> Callable[..., Any]:
        def call(*arguments: object, **keywords: object) -> Any:
            try:
                return getattr(self._jinja.get_template(name).module, name)(*arguments, **keywords)
            except _Return as returned:
                return returned.args[0]

        return call

    def _dispatch(self, name: str, package: str) -> Callable[..., Any]:
        return self._macro(f"duckdb__{name}" if f"duckdb__{name}" in _macros() else f"default__{name}")

    def _run_query(self, query: str) -> SimpleNamespace:
        values = {row[0] for row in self._db.execute(query).fetchall()}
        return SimpleNamespace(columns=[SimpleNamespace(values_distinct=lambda: values)])


class _Macros:
    def __init__(self, find: Callable[[str], Callable[..., Any]]) -> None:
        self._find = find

    def __getattr__(self, name: str) -> Callable[..., Any]:
        return self._find(name)


def _return(value: object) -> NoReturn:
    raise _Return(value)


@cache
def _macros() -> dict[str, str]:
    text = "".join(path.read_text(encoding="utf-8") for path in (PROJECT_DIR / "macros").glob("*.sql"))
    return {found[1]: found[0] for found in re.finditer(r"(?s)\{% macro (\w+)\(.*?endmacro %\}", text)}


@cache
def _templates() -> dict[str, str]:
    folders = ("models/staging", "models/intermediate", "tests/audits/stops")
    paths = [path for folder in folders for path in (PROJECT_DIR / folder).rglob("*.sql")]
    return _macros() | {path.name: path.read_text(encoding="utf-8") for path in paths}


def _bytecode_cache() -> FileSystemBytecodeCache | None:
    """Compiling the templates takes longer than running them."""
    folder = user_cache_path("ercot-das") / "templates"
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return FileSystemBytecodeCache(str(folder)) if os.access(folder, os.W_OK) else None
