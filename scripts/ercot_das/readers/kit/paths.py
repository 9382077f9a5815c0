"""What the name of a file, and those of its folders, say about it."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from urllib.parse import unquote

from ercot_das.clock import to_utc

# What Spark, Hadoop, Arrow and file browsers leave beside the data.
_MARKER = re.compile(
    r"(?i)_(success|temporary|(common_|spark_)?metadata|(started|committed)_\w+)|.*_\$folder\$"
    r"|__macosx|thumbs\.db|desktop\.ini"
)
# A table that keeps its removed files, by the path in its folder that gives it away.
TABLE_LOGS = {"_delta_log": "a Delta", ".hoodie": "a Hudi", "metadata/*.metadata.json": "an Iceberg"}
_EMPTY_PARTITIONS = ("__HIVE_DEFAULT_PARTITION__", "NULL")
# As in cdr.00012312.0000000000000000.20240709.103000123.LFCWEATHERNP3561.csv.
_POSTED = re.compile(r"(?i)(?<![a-z])(?:cdr|rpt|ext|man)\.\d+\.\d+\.(\d{8}\.\d{6})\d*\.")


def is_marker(name: str) -> bool:
    return bool(_MARKER.fullmatch(name))


def is_litter(name: str) -> bool:
    """Hidden files and Excel's locks too."""
    return name.startswith((".", "~$")) or is_marker(name)


def logged_table(logs: Iterable[str]) -> str | None:
    """Why a folder that has any of the `TABLE_LOGS` is refused."""
    for log in logs:
        return (
            f"is {TABLE_LOGS[log]} table, or a part of one. Its folder keeps rows that have been deleted, so it "
            "is not read. Export the table's current rows to a new folder, as plain Parquet or CSV"
        )
    return None


def partitions(folders: Iterable[str]) -> dict[str, str]:
    """The columns that folders such as `channel=load` give to the files in them."""
    pairs = (folder.split("=", 1) for folder in folders if "=" in folder)
    return {unquote(name): "" if value in _EMPTY_PARTITIONS else unquote(value) for name, value in pairs}


def posted_at(path: str) -> datetime | None:
    """In UTC, the time in the name that ERCOT gave a file, or else its zip, which may have become a folder."""
    for name in reversed(re.split(r"[/\\]", path)[-2:]):
        if posted := _POSTED.search(name):
            with suppress(ValueError, OverflowError):
                return to_utc(datetime.strptime(posted[1], "%Y%m%d.%H%M%S"))
    return None
