"""The extracts' tables of keys and names, which other files refer to."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ercot_das.readers.extracts import services, sums
from ercot_das.readers.extracts.layouts import ErcotTable, only_by_name
from ercot_das.readers.kit.records import ORIGIN, Records, Source, Turn

# `10`, five digits for the TDSP, and at least one more character.
_SHORTEST_ESI_ID = 8


def read_esi_ids(source: Source) -> Iterator[Records]:
    yield source.renamed("extract_esi_ids", uid="UIDESIID", esi_id="ESIID", received_at="ADDTIME")


def read_names(table: str, role: str, source: Source) -> Iterator[Records]:
    columns = {"participant": f"{table}CODE", "participant_name": f"{table}NAME"}
    query = f"""
        select '{role}' as participant_role, {source.cell(f"{table}CODE")} as participant,
            {source.text(f"{table}NAME")} as participant_name, {source.cell("ADDTIME|LSTIME")} as received_at,
            case when participant_name is null and fault is null then 'no name' end as left_out, {ORIGIN}
        from {source.rows}"""
    yield Records("participant_names", query, source.names(**columns, received_at="ADDTIME|LSTIME"))


def read_tdsps(source: Source) -> Iterator[Records]:
    numbers = source.renamed("tdsp_duns", duns="DUNSNUMBER", tdsp="TDSPCODE", received_at="ADDTIME")
    left_out = "case when tidy(duns) is null then 'no DUNS number' end"
    yield replace(numbers, sql=f"select *, {left_out} as left_out from ({numbers.sql})")
    yield from read_names("TDSP", "tdsp", source)


def read_settlement_points(source: Source) -> Iterator[Records]:
    columns = {"uid": "UIDSETLPOINT", "settlement_point": "SETLPOINTCODE", "received_at": "LSTIME"}
    yield source.renamed("extract_settlement_points", **columns)


def _name_what_came_first(source: Source) -> Iterator[Records]:
    yield from services.renamed(source)
    yield from sums.renamed(source)


_ESIID = ErcotTable(
    "ESIID", "UIDESIID ESIID", "n[nt]d[de][de]", lambda _, row: len(row.cells[1]) >= _SHORTEST_ESI_ID
)
_TDSP = ErcotTable(
    "TDSP",
    "TDSPCODE TDSPNAME|DUNSNUMBER",
    "..d[de][de]..",
    lambda sheet, _: "TDSP" in sheet.file.name.upper(),
)
_REP = ErcotTable("REP", "REPCODE REPNAME", "..d[de][de].", only_by_name)
_QSE = ErcotTable("QSE", "QSECODE QSENAME", "..d[de][ne].[de]", only_by_name)
_POINT = ErcotTable("SETTLEMENTPOINT", "UIDSETLPOINT SETLPOINTCODE", "nt[de]", only_by_name)

LAYOUTS = (
    _ESIID.layout(read_esi_ids, Turn.LOOKUPS),
    _TDSP.layout(read_tdsps, Turn.LOOKUPS),
    _REP.layout(partial(read_names, "REP", "lse"), Turn.LOOKUPS),
    _QSE.layout(partial(read_names, "QSE", "qse"), Turn.LOOKUPS),
    _POINT.layout(read_settlement_points, Turn.FIRST, conclude=_name_what_came_first),
)
