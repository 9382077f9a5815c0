"""The three ways in which a command opens a workspace. Each first checks that the files it needs are whole."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from ercot_das.arguments import StrPath
from ercot_das.errors import BuildFailed, Damage, Damaged
from ercot_das.interrupts import stop_if_interrupted
from ercot_das.workspace.damage import find_damage, index_damage, is_in_the_way, report_damage
from ercot_das.workspace.differences import QUICK, THOROUGH, Depth
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.indexing import update_index
from ercot_das.workspace.record import Record, Scope

log = logging.getLogger(__name__)


@contextmanager
def changing(folder: StrPath, scope: Scope) -> Iterator[Workspace]:
    with Workspace.locked(Path(folder)) as workspace, checked(workspace, scope):
        update_index(workspace)
        yield workspace


@contextmanager
def reading(folder: StrPath, scope: Scope, *, for_a_cluster: bool = False) -> Iterator[Workspace]:
    """It waits for a command that is changing the workspace."""
    with Workspace.reading(Path(folder), for_a_cluster=for_a_cluster) as workspace, checked(workspace, scope):
        yield workspace


@contextmanager
def glancing(folder: StrPath, scope: Scope) -> Iterator[Workspace]:
    """It never waits."""
    with checked(workspace := Workspace.open(Path(folder)), scope):
        yield workspace


@contextmanager
def checked(workspace: Workspace, scope: Scope) -> Iterator[None]:
    for run_id in require_whole(workspace, scope.beyond_the_index(workspace)).gone_runs:
        log.warning(
            "Warning: the run %s has gone from %s. Restore it, or if you removed it, run `%s`.",
            *(run_id, workspace.published, workspace.command(f"seal --removed {run_id}")),
        )
    with naming_damage(workspace, scope):
        yield


@contextmanager
def checked_reports(workspace: Workspace) -> Iterator[None]:
    stop_for(report_damage(Record.of(workspace)))
    try:
        yield
    except duckdb.Error:
        stop_for(report_damage(Record.of(workspace), THOROUGH))
        raise


@contextmanager
def naming_damage(workspace: Workspace, scope: Scope) -> Iterator[None]:
    """A query that fails on a file which the quick check passed seldom says which file it was."""
    try:
        yield
    except duckdb.OutOfMemoryException:
        raise
    except (duckdb.Error, BuildFailed) as error:
        stop_if_interrupted()
        if "No space left" not in str(error):
            log.info("A query failed. Checking whether a stored file is damaged ...")
            require_whole(workspace, scope, THOROUGH)
            stop_for(index_damage(workspace))
        raise


def require_whole(workspace: Workspace, scope: Scope, depth: Depth = QUICK) -> Record:
    record, damage = find_damage(workspace, scope, depth)
    stop_for(damage)
    return record


def stop_for(damage: list[Damage]) -> None:
    if in_the_way := [one for one in damage if is_in_the_way(one)]:
        raise Damaged(in_the_way)
