"""Renders the project's own macros and models on DuckDB, for the commands that only read.

dbt takes seconds to start and to parse, which `status` and `explain` cannot spare. So this stands in for it, with
the same SQL files. A test holds its SQL to what dbt compiles, model by model.
"""

import re
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any, NoReturn

import duckdb
import yaml
from jinja2 import BytecodeCache, Environment, FunctionLoader
from jinja2.bccache import Bucket

from ercot_das.engine.cache import cached, keep
from ercot_das.project import PROJECT_DIR, project_vars
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import no_rows


class _Return(Exception):
    """dbt's `return`, by which a macro gives something other than text."""


class Preview:
    """A model is built when something first refers to it. `seeds` gives the SQL of each seed that one may need."""

    def __init__(
        self,
        db: duckdb.DuckDBPyConnection,
        ledger: Ledger,
        variables: Mapping[str, object] | None = None,
        seeds: Mapping[str, Callable[[], str]] | None = None,
    ) -> None:
        self._db, self._ledger, self._seeds = db, ledger, seeds or {}
        self._variables = project_vars() | dict(variables or {})
        self._built: set[str] = set()
        self.macros = _Macros(self._macro)
        self._jinja = Environment(
            loader=FunctionLoader(_template),
            extensions=["jinja2.ext.do"],
            bytecode_cache=_Bytecode(),
        )
        self._jinja.globals |= {name: self._macro(name) for name in _macros()} | {
            "ercot_das": self.macros,
            "adapter": SimpleNamespace(dispatch=self._dispatch),
            "ref": self.ref,
            "source": self._source_view,
            "var": self._variables.__getitem__,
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
            given = self._seeds[name]() if name in self._seeds else self._stand_in(name)
            sql = given or self.sql(name, config)
            self._db.execute(f"create {config['materialized'].removeprefix('quick_')} {name} as {sql}")
        return name

    def sql(self, name: str, config: dict[str, str] | None = None) -> str:
        """Of a model or an audit."""
        found = {} if config is None else config
        return self._jinja.get_template(f"{name}.sql").render(
            config=lambda **given: found.update(given) or ""
        )

    def _stand_in(self, name: str) -> str | None:
        """No rows, in the place of a polled model that has nothing to do."""
        if "polled" not in self._variables["idle"]:
            return None
        described = _paths()[f"{name}.sql"].with_suffix(".yml")
        [model] = yaml.load(described.read_bytes(), yaml.CSafeLoader)["models"]
        columns = model["config"]["meta"].get("stand_in")
        return no_rows(columns) if columns else None

    def _source_view(self, source: str, table: str) -> str:
        if (name := f"{source}_{table}") not in self._built:
            self._built.add(name)
            self._db.execute(f"create view {name} as {self._ledger.rows(table)}")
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
def _paths() -> dict[str, Path]:
    folders = ("models/staging", "models/intermediate", "tests/audits/stops")
    return {path.name: path for folder in folders for path in (PROJECT_DIR / folder).rglob("*.sql")}


def _template(name: str) -> str:
    return _macros().get(name) or _paths()[name].read_text(encoding="utf-8")


class _Bytecode(BytecodeCache):
    """Compiling the templates takes longer than running them."""

    def load_bytecode(self, bucket: Bucket) -> None:
        if kept := cached(f"templates/{bucket.key}"):
            bucket.bytecode_from_string(kept)

    def dump_bytecode(self, bucket: Bucket) -> None:
        keep(f"templates/{bucket.key}", bucket.bytecode_to_string())
