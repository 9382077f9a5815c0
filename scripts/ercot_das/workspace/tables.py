"""The input tables. They are declared once, as dbt sources, and read here for the loader."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import yaml

from ercot_das.project import PROJECT_DIR

INTERVAL_COLUMNS = tuple(f"int{number:03}" for number in range(1, 101))
# A row's `record_id` is its file's place in the order of loading, times this, plus its own place in the file.
RECORDS_IN_A_FILE = 10**10
LOAD_ORDER = f"record_id // {RECORDS_IN_A_FILE}"


@dataclass(frozen=True)
class Column:
    name: str
    data_type: str
    optional: bool = False
    default: str | None = None
    choices: tuple[str, ...] = ()
    # One of the `input_formats` of dbt_project.yml, such as `esi_id`.
    format: str | None = None
    # A value outside these is refused.
    minimum: float | None = None
    below: float | None = None
    # A date is refused unless it is after that of this column.
    after: str | None = None
    # A value outside this range, other than 0, gets a warning.
    plausible: tuple[float, float] | None = None
    # `percent` or `fraction`, in a column that may be written as 2.5%.
    unit: str | None = None
    # `sum` or `min` of the intervals: the loader works it out, so that no query has to scan them for it.
    derived: str | None = None
    # Whether the files that an earlier release stored lack it. It is then read as null.
    added: bool = False
    # Other names that a file may give it.
    also_called: tuple[str, ...] = ()

    @property
    def heading(self) -> str:
        return "|".join([self.name, *self.also_called])


VERSION_COLUMNS = (
    Column("received_at", "timestamp", optional=True),
    Column("is_deleted", "boolean", default="false"),
    Column("version_id", "string", optional=True),
)


@dataclass(frozen=True)
class Table:
    name: str
    key: tuple[str, ...]
    columns: tuple[Column, ...]
    # The type of int001 to int100, in a wide table.
    wide: str | None = None
    partitioned_by_day: bool = False
    # That of its intervals, or of its main value.
    unit: str | None = None
    # What holds for each interval of a wide table.
    intervals: Column | None = None

    @property
    def values(self) -> list[str]:
        """The columns in which two versions of a row may differ."""
        intervals = INTERVAL_COLUMNS if self.wide else ()
        return [*(column.name for column in self.columns), *intervals, "is_deleted"]

    def has(self, name: str) -> bool:
        return any(column.name == name for column in self.columns)


@cache
def input_tables() -> dict[str, Table]:
    declared = []
    for path in sorted((PROJECT_DIR / "models" / "sources").glob("*.yml")):
        for source in yaml.load(path.read_bytes(), yaml.CSafeLoader)["sources"]:
            if source["name"] == "inputs":
                declared += source["tables"]
    return {table["name"]: _table(table) for table in declared}


def given_columns(table: Table) -> list[Column]:
    return [column for column in (*table.columns, *VERSION_COLUMNS) if not column.derived]


def stored_types(table: Table) -> dict[str, str]:
    types = {column.name: column.data_type for column in (*table.columns, *VERSION_COLUMNS)}
    types |= {"file_id": "int", "source_line": "bigint", "record_id": "bigint"}
    return types | (dict.fromkeys(INTERVAL_COLUMNS, table.wide) if table.wide else {})


def _meta(node: dict[str, Any]) -> dict[str, Any]:
    return _tuples(node.get("config", {}).get("meta", {}))


def _tuples(meta: dict[str, Any]) -> dict[str, Any]:
    return {name: tuple(value) if isinstance(value, list) else value for name, value in meta.items()}


def _table(node: dict[str, Any]) -> Table:
    columns = [Column(column["name"], column["data_type"], **_meta(column)) for column in node["columns"]]
    meta = _meta(node)
    if "wide" in meta:
        ranges = _tuples(meta.get("intervals", {}))
        meta["intervals"] = Column("intervals", meta["wide"], unit=meta["unit"], **ranges)
    return Table(name=node["name"], columns=tuple(columns), **meta)
