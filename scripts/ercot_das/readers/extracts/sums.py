"""Sums the cuts of ERCOT's results into its figures, over all the files that the cuts came in."""

from collections.abc import Iterator

from ercot_das.readers.extracts import common
from ercot_das.readers.extracts.headers import described
from ercot_das.readers.kit.records import Records, Source
from ercot_das.sql import literal
from ercot_das.workspace.tables import INTERVAL_COLUMNS, LOAD_ORDER, input_tables

# The `version_id` of a figure that was summed here, and that may therefore be taken back here.
_SUMMED = "sum of cuts"


def figures(family: str, table: str, source: Source, lines: str) -> Iterator[Records]:
    """Sum again what `lines` has a part of, and take back the figures that no longer have a cut.

    `lines` has the table's key, `source_line` and `is_refused`.
    """
    db, parts = source.db, input_tables()[table].key
    days = source.values(f"select distinct operating_day::varchar from {lines}")
    on_days = f"operating_day in ({', '.join(f'date {literal(day)}' for day in days)})"
    key, run = ", ".join(parts), ", ".join(p for p in parts if p in ("operating_day", "run_type", "lse"))
    db.execute(f"""
        create or replace temp table sums as {_sums(family, table, source, on_days, run)};
        create or replace temp table standing as from {_standing(table, source, on_days)};
        create or replace temp table stale as
            from standing anti join sums using ({key}) semi join sums using ({run}) where is_summed""")

    first_line = f"(select min(source_line) from {lines})"
    but_the_point = ", ".join(part for part in parts if part != "settlement_point")
    wanted = f"""(
        select {key}, min(source_line) as source_line, bool_or(is_refused) as is_refused
        from (select {key}, source_line, is_refused from {lines}
              union all select {key}, null, false from sums semi join stale using ({but_the_point}))
        group by all)"""
    same = " and ".join(f"sums.{part} is not distinct from wanted.{part}" for part in parts)
    query = f"""
        select sums.* replace (greatest(sums.received_at, standing.received_at)::timestamptz as received_at),
            '{_SUMMED}' as version_id, coalesce(wanted.source_line, {first_line}) as source_line,
            row_number() over (order by wanted.source_line, {", ".join(f"sums.{part}" for part in parts)}) as ordinal,
            case when is_refused then 'one of the rows that it sums was refused' end as fault
        from sums left join standing using ({key}) join {wanted} as wanted on {same}"""
    yield Records(table, query)
    query = f"""
        select {key}, true as is_deleted, received_at::timestamptz as received_at, {first_line} as source_line,
            row_number() over (order by {key}) as ordinal
        from stale"""
    yield Records(table, query)


def renamed(source: Source) -> Iterator[Records]:
    """The segments that were summed before their settlement points had the names that they have now."""
    names = f"(select point_name from {common.settlement_point_names(source)})"
    source.db.execute(f"""create temp table lines as
        select *, 1 as source_line, false as is_refused
        from {_standing("ercot_segments", source, "true")} where is_summed and settlement_point not in {names}""")
    if source.value("select count(*) from lines"):
        yield from figures("LLS", "ercot_segments", source, "lines")


def _sums(family: str, table: str, source: Source, on_days: str, run: str) -> str:
    """Of a day's two resettlements the later counts, which has the higher channel. So does the later of a cut
    that is sent twice, even under a new header."""
    key = ", ".join(input_tables()[table].key)
    stored = f"""(select *, record_id as cut_id from {source.stored("extract_output_cuts")}
        where family = '{family}' and {on_days})"""
    columns = f"cut_id, uid, version_id, operating_day, received_at, {LOAD_ORDER} as place"
    cuts = f"(select {columns} from {stored})"
    counted = f"""(
        from {described(family, source, cuts)} where fills = '{table}' and run_type is not null
        qualify save_channel = max(save_channel) over (partition by {run})
            and row_number() over (partition by uid, operating_day, run_type, save_channel
                order by received_at desc, cut_id desc) = 1
            and rank() over (partition by {key}, recorder, save_channel order by received_at desc, place desc) = 1)"""
    return f"""
        select {key}, max(received_at) as received_at,
            {", ".join(f"sum({name}) as {name}" for name in INTERVAL_COLUMNS)}
        from {counted} join (select cut_id, {", ".join(INTERVAL_COLUMNS)} from {stored}) using (cut_id)
        group by all"""


def _standing(table: str, source: Source, on_days: str) -> str:
    key = ", ".join(input_tables()[table].key)
    cuts = source.stored("extract_output_cuts")
    came_with_cuts = f"file_id in (select file_id from {cuts} where {on_days})"
    return f"""(select {key}, received_at, coalesce(version_id = '{_SUMMED}', {came_with_cuts}) as is_summed
        from {source.current(table, key, on_days)})"""
