"""Runs dbt in this process, on a scratch copy of the project, so that no installed file changes."""

import json
import os
import re
import shutil
import threading
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import cli, dbtRunner
from dbt_common.events.base_types import EventMsg

from ercot_das.engine.lineage import Nodes, published
from ercot_das.engine.options import Engine, Step, Target
from ercot_das.engine.parsing import parsed_copy
from ercot_das.errors import AuditFailed, BuildFailed, OutOfMemory, UserError
from ercot_das.interrupts import stop_if_interrupted
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.packs import stored_files
from ercot_das.workspace.parquet import patterns

# profiles.yml reads this environment variable.
WAREHOUSE = "ERCOT_DAS_SPARK_WAREHOUSE"
# The tag by which a build selects the nodes that it has been given by name.
_CHOSEN = "chosen"
# dbt keeps its flags and its connection in the process, so threads take turns with it.
turn = threading.RLock()


class Dbt:
    def __init__(
        self, folder: Path, engine: Engine, variables: Mapping[str, object], without: tuple[str, ...] = ()
    ) -> None:
        self.folder = folder
        self._target = engine.target
        self._on_step = engine.on_step
        self._variables = variables
        self._audit_messages: list[str] = []
        # No var is passed: a changed var would void dbt's cache, and none decides how the models are linked.
        self._manifest = parsed_copy(folder, self._target, without, lambda: self._invoke("parse"))

    @property
    def seeds(self) -> Path:
        return self.folder / "seeds"

    @property
    def is_spark(self) -> bool:
        return bool(self._manifest.metadata.adapter_type == "spark")

    @property
    def nodes(self) -> Nodes:
        return dict(self._manifest.nodes)

    def build(self, selection: Sequence[str], variables: Mapping[str, Any]) -> list[Step]:
        """`dbt build` without the unit tests. A failed audit or model raises its own words."""
        self._audit_messages.clear()
        arguments = [
            "--exclude-resource-type",
            "unit_test",
            "--vars",
            as_vars({**self._variables, **variables}),
        ]
        # By default, excluding a model would also exclude every audit that reads it.
        arguments += ["--indirect-selection", "empty", "--use-fast-test-edges"]
        if {**self._variables, **variables}.get("threads") == 1:
            arguments += ["--threads", "1"]
        for node in self.nodes.values():
            if node.resource_type == "seed":
                # dbt-duckdb reads a seed from the folder in which it was parsed, which was an earlier run's.
                node.root_path = str(self.folder)
        results = self._invoke("build", *selection, *arguments, manifest=self._manifest).results
        errors = [f"{result.node.name}: {result.message}" for result in results if result.status == "error"]
        failures = [f"Audit {result.node.name} failed." for result in results if result.status == "fail"]
        if errors or failures:
            message = "\n".join([*(self._audit_messages or failures), *errors])
            raise _error(message) if errors else AuditFailed(message)
        if "export_dir" in variables:
            built = {result.node.unique_id: result.node for result in results}
            tagged = published(built, variables.get("export_tag", "")).values()
            exported = [*variables.get("export_names", ()), *(model.name for model in tagged)]
            require_files(Path(variables["export_dir"]), dict.fromkeys(exported))
        return [
            Step(
                result.node.name,
                str(result.node.resource_type),
                result.node.original_file_path,
                str(result.status),
                result.execution_time,
            )
            for result in results
        ]

    def export(
        self, selected: Sequence[str], variables: Mapping[str, object], models: Sequence[str], folder: Path
    ) -> None:
        """Build the selected models and audits, and write some models into a folder each. Raises unless all pass."""
        folder.mkdir(exist_ok=True)
        # A build that ran out of memory may have written some.
        for model in models:
            shutil.rmtree(folder / model, ignore_errors=True)
        # dbt would hold each name against every node, which takes longer than many a model does.
        names = {node.name for node in self.nodes.values()}.intersection(selected)
        for node in self.nodes.values():
            node.tags = [tag for tag in node.tags if tag != _CHOSEN] + [_CHOSEN] * (node.name in names)
        self.build(
            ["--select", f"tag:{_CHOSEN}", *(other for other in selected if other not in names)],
            {**variables, "export_names": list(models), "export_dir": folder.as_posix()},
        )

    def artifacts(self) -> tuple[dict[str, Any], dict[str, Any]]:
        """dbt's manifest, and its catalog of what has been built."""
        catalog = self._invoke("docs", "generate", "--no-compile", manifest=self._manifest)
        return self.manifest(), catalog.to_dict(omit_none=False)

    def manifest(self) -> dict[str, Any]:
        # This sets dbt's flags, without which a manifest that was kept cannot be written.
        self._invoke("parse", manifest=self._manifest)
        return dict(self._manifest.writable_manifest().to_dict(omit_none=False))

    def _invoke(self, *arguments: str, manifest: Any = None) -> Any:
        done = dbtRunner(manifest, callbacks=[self._on_event]).invoke(
            [
                *arguments,
                *("--project-dir", str(self.folder), "--target-path", "target"),
                *(
                    "--profiles-dir",
                    str(self._target.profiles_dir or self.folder),
                    "--target",
                    self._target.name,
                ),
                *("--log-level", "none", "--log-level-file", "none", "--log-path", str(self.folder / "logs")),
                *("--no-write-json", "--no-send-anonymous-usage-stats", "--no-use-colors"),
            ]
        )
        stop_if_interrupted()
        if isinstance(done.exception, KeyboardInterrupt):
            raise done.exception
        if done.exception:
            raise _error(f"dbt stopped: {done.exception}") from done.exception
        return done.result

    def _on_event(self, event: EventMsg) -> None:
        data: Any = event.data
        if event.info.name == "JinjaLogInfo":
            self._audit_messages.append(data.msg)
        elif event.info.name == "LogStartLine" and self._on_step:
            self._on_step(data.node_info.node_name, data.index - 1, data.total)


@contextmanager
def open_dbt(
    workspace: Workspace, scratch: Path, engine: Engine, without: tuple[str, ...] = ()
) -> Iterator[Dbt]:
    if not workspace.last_load_id():
        raise UserError(f"{workspace.root} holds no inputs. Run `ercot-das load` first.")
    folder = scratch / "project"
    folder.mkdir()
    if engine.target == Target("spark"):
        _prepare_local_spark()
    limits = engine.resources.duckdb_settings(scratch)
    variables = {
        "workspace": workspace.root.as_posix(),
        "memory_limit": limits["memory_limit"],
        "threads": limits.get("threads", False),
        "spill_dir": limits["temp_directory"],
        "attach_all": False,
        "indexed_files": _indexed_files(workspace),
    }
    with turn, _own_environment(scratch):
        try:
            yield Dbt(folder, engine, variables, without)
        finally:
            forget_database()


def _indexed_files(workspace: Workspace) -> dict[str, str]:
    """As text, which dbt takes in far less time than a list."""
    tables = {table for pack in workspace.packs for table in (*pack.block.small, *pack.block.others)}
    return {
        table: patterns(stored_files(workspace.inputs, table, workspace.packs)) for table in sorted(tables)
    }


def export_to(folder: Path, tag: str) -> dict[str, object]:
    """The vars that make a build write its models of this tag as Parquet, into a scratch folder."""
    folder.mkdir(exist_ok=True)
    return {"export_tag": tag, "export_dir": folder.as_posix()}


def _error(message: str) -> UserError:
    """After running out of memory, DuckDB advises settings that the user has no way to give."""
    shortage = re.search("Out of Memory Error.*", message)
    return OutOfMemory(shortage[0]) if shortage else BuildFailed(message)


def require_files(exported: Path, models: Iterable[str]) -> None:
    """A build that succeeds without writing a mart must not be published as if it were whole."""
    if unwritten := [name for name in models if not any((exported / name).glob("*.parquet"))]:
        raise UserError(f"dbt built {', '.join(unwritten)}, but no Parquet reached {exported}.")


@contextmanager
def _own_environment(scratch: Path) -> Iterator[None]:
    """dbt takes flags from the environment too, where DBT_EMPTY or DBT_RESOURCE_TYPES would spoil a run."""
    names = {WAREHOUSE}
    for option in cli.commands["build"].params:
        names.update([option.envvar] if isinstance(option.envvar, str) else option.envvar or [])
    set_aside = {name: os.environ.pop(name) for name in names & os.environ.keys()}
    os.environ[WAREHOUSE] = f"file:///{scratch.as_posix().lstrip('/')}/spark-warehouse"
    try:
        yield
    finally:
        del os.environ[WAREHOUSE]
        os.environ.update(set_aside)


def _prepare_local_spark() -> None:
    if not (find_spec("pyspark") and find_spec("dbt.adapters.spark")):
        raise UserError('Spark is not installed. Run `pip install ".[spark]"` in a checkout of ercot-das.')
    if not (os.environ.get("JAVA_HOME") or shutil.which("java")):
        raise UserError("Spark needs Java 17, and there is no `java` on the PATH and no JAVA_HOME.")
    os.environ.setdefault("SPARK_LOCAL_IP", "127.0.0.1")


def forget_database() -> None:
    """Free the in-memory database, which dbt-duckdb otherwise keeps for the life of the process."""
    DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]


def as_vars(variables: Mapping[str, object]) -> str:
    return json.dumps({name: _unrendered(value) for name, value in variables.items()}, ensure_ascii=False)


def _unrendered(value: object) -> object:
    """dbt renders a text var as Jinja. Inside a Jinja string, braces in a path stay braces."""
    if isinstance(value, bool | int | dict | list):
        return value
    text = str(value)
    return "{{ " + json.dumps(text, ensure_ascii=False) + " }}" if "{" in text else text
