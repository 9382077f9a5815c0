"""ERCOT's loss factor workbook: sheets of actual and forecasted TLFs and DLFs, by position."""

import re
from collections.abc import Iterator

from ercot_das.loading.records import Layout, Reading, Records
from ercot_das.sql import literal


def _basis(name: str) -> str | None:
    found = set(re.findall("actual|forecast", name.lower()))
    return found.pop() if len(found) == 1 else None


def read(reading: Reading) -> Iterator[Records]:
    sheet, recorder = reading.sheet, f"upper({reading.text('SAVERECORDER')})"
    # A sheet that was saved alone may have lost its name. ERCOT's actual factors are named ACT....
    by_recorder = (
        f"case when {recorder} like 'ACT%' then 'actual' when {recorder} like 'FORE%' then 'forecast' end"
    )
    named = _basis(sheet.title or "") or _basis(sheet.file.name)
    basis = literal(named) if named else by_recorder
    is_dlf = reading.header.has("TDSPNAME") or reading.header.has("LOSSCODE")
    names = {"operating_day": "STARTTIME"} | ({"tdsp": "TDSPNAME", "loss_code": "LOSSCODE"} if is_dlf else {})
    select = ", ".join(f"{reading.cell(name)} as {column}" for column, name in names.items())
    unknown = "'these factors may be actual or forecast: put one of the two words in the name of the file'"
    query = f"""
        select * replace (coalesce(fault, if(basis is null, {unknown}, null)) as fault)
        from (select {select}, {basis} as basis, {reading.wide("intv")} from {reading.rows})"""
    yield Records("posted_dlf" if is_dlf else "posted_tlf", query, names)


LAYOUT = Layout("ERCOT loss factors", lambda sheet: sheet.header("SAVERECORDER", "STARTTIME", "INTV1"), read)
