"""Brings the index up to date with the record. Each part of it appears whole or not at all."""

import logging
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import duckdb

from ercot_das.interrupts import stop_if_interrupted
from ercot_das.sql import literal
from ercot_das.workspace.damage import find_damage, is_in_the_way
from ercot_das.workspace.differences import HASHING
from ercot_das.workspace.disk import discard, move_into_place
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.listing import Listing
from ercot_das.workspace.packs import PERIODS, Block, blocks, indexed_loads, pack_folder, periods
from ercot_das.workspace.parquet import COMPACT, fetch, no_rows, parquet_in, parquet_scan, scan_input
from ercot_das.workspace.record import Scope, unit_of
from ercot_das.workspace.run_index import index_files, name_of, run_stamps
from ercot_das.workspace.seals import Seals
from ercot_das.workspace.stamps import INDEX
from ercot_das.workspace.tables import input_tables

log = logging.getLogger(__name__)

# With so many to a pack, three years have about as many packs as there can be loads without one.
_LOADS_IN_A_PACK = 32
_RUNS_AT_ONCE = 500
# More than this many loads and runs take long enough to be announced.
_MANY = 200
_INDEXED_MARTS = ("dim_runs", "dim_run_files", "fct_lse_intervals")
_PERIOD_COLUMNS = {"table_name": "varchar", "file_id": "int", "first_day": "date", "last_day": "date"}


def update_index(workspace: Workspace) -> None:
    """The caller holds the workspace's lock, and has checked the ledger."""
    packs = {pack.block.load_ids[-1]: pack.block.load_ids for pack in workspace.packs}
    loose = sorted(set(range(1, workspace.last_load_id() + 1)).difference(*packs.values()))
    run_ids = [run_id for run_id in workspace.run_ids() if run_id not in workspace.run_index.rows]
    if len(loose) + len(run_ids) > _MANY:
        log.info("Indexing the earlier loads and runs, so that later commands need not open them all ...")
    with _doing_without():
        for last in set(indexed_loads(workspace.root)) - packs.keys():
            with workspace.scratch() as scratch:
                discard(pack_folder(workspace.root, last), scratch)
        if len(loose) >= _LOADS_IN_A_PACK:
            _pack(workspace, _stretches(loose))
        if run_ids or workspace.run_index.is_stale:
            _index_runs(workspace, run_ids)


def write_pack(block: Block, ledger: Ledger, folder: Path) -> Listing:
    folder.mkdir()
    for name, files in block.small.items():
        rows = parquet_scan(files, "hive_partitioning = false, union_by_name = true")
        fetch(f"copy (from {rows}) to {literal(folder / f'{name}.parquet')} ({COMPACT})")
    queries = [no_rows(_PERIOD_COLUMNS)]
    for name, table in input_tables().items():
        if files := block.small.get(name, []) + block.others.get(name, []):
            queries += filter(None, [periods(table, scan_input(name, files))])
    fetch(f"copy ({' union all '.join(queries)}) to {literal(folder / PERIODS)} ({COMPACT})")
    last_file_ids = {load_id: file_id for file_id, load_id in sorted(ledger.load_ids.items())}
    basis = {"stamp": block.stamp, "last_file_ids": [last_file_ids[load_id] for load_id in block.load_ids]}
    return Listing.write(folder, basis)


def indexed_rows(seals: Seals, ledger: Ledger, run_ids: Sequence[str]) -> Iterator[str]:
    """Queries of these runs' rows of the index, each of few enough runs to need little memory."""
    for start in range(0, len(run_ids), _RUNS_AT_ONCE):
        yield _rows_of(seals, ledger, run_ids[start : start + _RUNS_AT_ONCE])


def _rows_of(seals: Seals, ledger: Ledger, run_ids: Sequence[str]) -> str:
    """A file without rows is in no run, so it ends no stretch of IDs.

    A folder that holds another run, or two, gets no row. `published_runs` then reads it, and says what is wrong.
    """

    def own(mart: str) -> str:
        rows = parquet_in(*(seals.root / "published" / run_id / mart for run_id in run_ids))
        return f"(from {rows} where run_id = parse_path(filename)[-3])"

    runs, files, lses = map(own, _INDEXED_MARTS)
    stamps = ", ".join(f"({literal(key)}, '{stamp}')" for key, stamp in run_stamps(seals, run_ids).items())
    with_rows = ",".join(map(str, sorted(ledger.files_with_rows)))
    return f"""
        with places as (
            select unnest(ids) as file_id, generate_subscripts(ids, 1) as place
            from (select '[{with_rows}]'::int[] as ids)
        ), stretches as (
            select run_id, [min(file_id), max(file_id) + 1] as edges
            from (select run_id, file_id, place - dense_rank() over (partition by run_id order by place) as stretch
                  from {files} join places using (file_id))
            group by run_id, stretch
        )
        select * replace (coalesce(file_edges, []) as file_edges) from {runs}
        join (values {stamps}) as stamps (run_id, stamp) using (run_id)
        left join (select run_id, list_sort(flatten(list(edges))) as file_edges from stretches group by run_id)
            using (run_id)
        left join (select run_id, list_sort(list(distinct lse)) as lses from {lses} group by run_id) using (run_id)
        qualify count(*) over (partition by run_id) = 1"""


def _stretches(load_ids: list[int]) -> list[range]:
    found: list[range] = []
    for load_id in load_ids:
        goes_on = found and found[-1].stop == load_id and len(found[-1]) < _LOADS_IN_A_PACK
        found.append(range(found.pop().start if goes_on else load_id, load_id + 1))
    return found


def _pack(workspace: Workspace, stretches: list[range]) -> None:
    due, ledger = blocks(workspace.seals(), stretches), Ledger.of(workspace)
    copied = {
        f"inputs/{table}/{Path(file).parent.name}"
        for block in due
        for table, files in block.small.items()
        for file in files
    }
    damaged = _damaged(workspace, copied)
    for block in due:
        if damaged.isdisjoint(block.units):
            with workspace.scratch() as scratch:
                write_pack(block, ledger, scratch / "pack")
                move_into_place(scratch / "pack", pack_folder(workspace.root, block.load_ids[-1]))
    workspace.forget_index("packs")


def _index_runs(workspace: Workspace, run_ids: list[str]) -> None:
    damaged = _damaged(
        workspace, {f"published/{run_id}/{mart}" for run_id in run_ids for mart in _INDEXED_MARTS}
    )
    due = [run_id for run_id in run_ids if f"published/{run_id}" not in damaged]
    index, parts = workspace.run_index, []
    if not (due or index.is_stale):
        return
    if index.file:
        stamps = ",".join(row["stamp"] for row in index.rows.values())
        parts.append(
            f"from {parquet_scan([index.file])} where stamp in (select unnest(split('{stamps}', ',')))"
        )
    with workspace.scratch() as scratch:
        for number, query in enumerate(indexed_rows(workspace.seals(), Ledger.of(workspace), due)):
            fetch(f"copy ({query}) to {literal(part := scratch / f'{number}.parquet')}")
            parts.append(f"from {parquet_scan([part])}")
        fetch(
            f"copy ({' union all by name '.join(parts)}) to {literal(scratch / 'runs.parquet')} ({COMPACT})"
        )
        file = workspace.root / INDEX / name_of(scratch / "runs.parquet")
        move_into_place(scratch / "runs.parquet", file)
    for earlier in set(index_files(workspace.root)) - {file}:
        earlier.unlink()
    workspace.forget_index("run_index")


def _damaged(workspace: Workspace, folders: Collection[str]) -> set[str]:
    """The loads and runs in which one of these folders is not as it was sealed. Nothing is copied from those."""
    scope = Scope(folders.__contains__, set(map(unit_of, folders)).__contains__)
    record, damage = find_damage(workspace, scope, HASHING)
    damage = list(filter(is_in_the_way, damage))
    for one in damage[:1]:
        log.warning("Warning: %s. `%s` says what to do.", one, workspace.command("verify"))
    return {unit_of(record.folder_of(one.path)) for one in damage}


@contextmanager
def _doing_without() -> Iterator[None]:
    try:
        yield
    except (OSError, duckdb.Error) as error:
        stop_if_interrupted()
        log.warning("Warning: the index could not be written, so commands will take longer: %s", error)
