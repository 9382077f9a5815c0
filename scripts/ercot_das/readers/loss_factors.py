"""ERCOT's loss factor workbooks: sheets of actual and forecasted TLFs and DLFs, by position."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath

from ercot_das.readers.kit.clock_columns import first_blank, interval_ends, without_hour
from ercot_das.readers.kit.records import ORIGIN, Layout, Records, Source, with_any_header
from ercot_das.readers.kit.sheets import Columns, Header, Sheet

_SERIES, _CODE = "CUTNAME|TDSP", "LOSS CODE|CODE"
_UNKNOWN = "'these factors may be actual or forecast: put one of the two words in the name of the file'"


def _basis_in(path: str) -> str | None:
    found = set(re.findall("actual|forecast", PurePath(path).name.lower()))
    return found.pop() if len(found) == 1 else None


def _named_basis(source: Source) -> str:
    return source.by_member(lambda sheet: _basis_in(sheet.title or "") or _basis_in(sheet.file.name))


def _with_basis(rows: str) -> str:
    return f"select * replace (coalesce(fault, if(basis is null, {_UNKNOWN}, null)) as fault) from ({rows})"


def read(source: Source) -> Iterator[Records]:
    recorder = f"upper({source.text('SAVERECORDER')})"
    # A sheet that was saved alone may have lost its name. ERCOT's actual factors are named ACT....
    basis = f"""coalesce({_named_basis(source)},
        case when {recorder} like 'ACT%' then 'actual' when {recorder} like 'FORE%' then 'forecast' end)"""
    is_dlf = source.header.has("TDSPNAME") or source.header.has("LOSSCODE")
    names = {"operating_day": "STARTTIME"} | ({"tdsp": "TDSPNAME", "loss_code": "LOSSCODE"} if is_dlf else {})
    select = ", ".join(f"{source.cell(name)} as {column}" for column, name in names.items())
    rows = f"select {select}, {basis} as basis, {source.wide('intv')} from {source.rows}"
    yield Records("posted_dlf" if is_dlf else "posted_tlf", _with_basis(rows), names)


def read_older(source: Source) -> Iterator[Records]:
    """Before 2018. A row starts with `TLF ACTUAL`, a TDSP and its loss code, or `DISTLOSSFACT_<TDSP>_<code>`."""
    header, series, written = source.header, source.text(_SERIES), source.text("START TIME")
    after_series = f"tidy(c{(header.index(_SERIES) or 0) + 1})"
    code = source.text(_CODE) if header.has(_CODE) else after_series
    cells = ", ".join(f"tidy(c{place})" for place in range(min(interval_ends(header)), len(header.cells)))
    # The autumn day may run on under TIMESTAMP, so a row's factors are what stands before its own timestamp.
    is_stamp = r"regexp_matches(v, '\d[/:]\d|\d-\w+-\d|^\d{5}')"
    rows = f"""(
        select *, cells[:coalesce(list_position(list_transform(cells, lambda v: {is_stamp}), true) - 1, -1)] as factors
        from (select {series} as series, {code} as code, {written} as operating_day, [{cells}] as cells,
                  {source.dates(written).day(written)} as day, coalesce({series} ilike '%TLF%', false) as is_tlf,
                  regexp_extract({series}, '^[A-Z]*DISTLOSSFACT_(.+)_(.)$', ['tdsp', 'code']) as recorder, {ORIGIN}
              from {source.rows}))"""
    spring = without_hour("factors", f"coalesce({first_blank('factors')}, 9)")
    select = f"""
        operating_day, source_line, fault, content,
        coalesce(case when is_tlf and series ilike '%ACTUAL%' then 'actual'
            when is_tlf and series ilike '%FORECAST%' then 'forecast' end, {_named_basis(source)}) as basis,
        (if(interval_count(day) = 92, {spring}, factors))[:100] as intervals,
        len(list_filter(factors[101:], lambda v: v is not null)) as surplus,
        case when operating_day is null and list_count(cells) = 0 then 'no day and no factors' end as left_out"""
    tdsp = "coalesce(nullif(recorder.tdsp, ''), series) as tdsp, coalesce(nullif(recorder.code, ''), code) as loss_code"
    names = source.names(operating_day="START TIME", tdsp=_SERIES)
    for is_tlf in source.values(f"select distinct is_tlf from {rows} order by 1"):
        query = f"select {select}{'' if is_tlf else f', {tdsp}'} from {rows} where is_tlf = {is_tlf}"
        yield Records("posted_tlf" if is_tlf else "posted_dlf", _with_basis(query), names)


def _recognise_older(sheet: Sheet) -> Header | None:
    return sheet.header(_SERIES, "START TIME", where=lambda header: len(interval_ends(header)) >= 92)


_LAYOUT = Layout(
    "ERCOT loss factors",
    Columns(("SAVERECORDER", "STARTTIME", "INTV1"), ("TDSPNAME", "LOSSCODE", "LSTIME")),
    read,
    told_by_path=_basis_in,
    unit="fraction",
    can_bundle=with_any_header,
)
_OLDER = replace(_LAYOUT, name="ERCOT loss factors, before 2018", recognise=_recognise_older, read=read_older)
LAYOUTS = (_LAYOUT, _OLDER)
