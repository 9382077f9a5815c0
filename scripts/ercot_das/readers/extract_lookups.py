"""The extract's ESIID and TDSP tables, which other files refer to."""

from collections.abc import Iterator

from ercot_das.loading.records import Reading, Records, Turn
from ercot_das.readers import extract


def read_esi_ids(reading: Reading) -> Iterator[Records]:
    yield reading.renamed("extract_esi_ids", uid="UIDESIID", esi_id="ESIID", received_at="ADDTIME")


def read_tdsps(reading: Reading) -> Iterator[Records]:
    yield reading.renamed("tdsp_duns", duns="DUNSNUMBER", tdsp="TDSPCODE", received_at="ADDTIME")


LAYOUTS = (
    extract.layout("ESIID", "UIDESIID ESIID", "n[nit]d[de][de]", read_esi_ids, Turn.LOOKUPS),
    extract.layout(
        "TDSP", "TDSPCODE DUNSNUMBER", "..d[de][de]..", read_tdsps, Turn.LOOKUPS, only_by_name=True
    ),
)
