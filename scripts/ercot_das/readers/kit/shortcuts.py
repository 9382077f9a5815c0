"""The quick way through a large file with a column for each interval. It must give what the long way gives."""

from collections.abc import Callable
from dataclasses import replace

from ercot_das.readers.kit.hints import DecimalMark
from ercot_das.readers.kit.records import Records, Shortcut, Source
from ercot_das.readers.kit.spool import is_large
from ercot_das.readers.kit.tidying import spooled_rows, tidy_rows
from ercot_das.workspace.tables import input_tables


def quickest(source: Source, table: str, prefix: str, read: Callable[[Source], Records]) -> Records:
    """What `read` gives for a table, from a sheet whose intervals are the columns numbered after this prefix."""
    header, places = source.header, source.header.numbered(prefix).values()
    if not (places and _is_large_and_plain(source)):
        return read(source)
    tidied = tidy_rows(source.members, header, source.scratch, source.on_progress, in_haste=True)

    def long_way() -> Records:
        if not tidied.has_unread_quotes:
            source.given_rows = tidied.sql
        return read(source)

    def of(rows: str) -> Records:
        variant = replace(source, given_rows=rows, sample=tidied.sample, tidy_places=tidied.tidy_places)
        variant.date_survey = source.date_survey
        return read(variant)

    if not (bare := tidied.spool):
        return long_way()
    types = {f"c{place}": str(input_tables()[table].wide) for place in places}
    shortcut = Shortcut(
        tidied.sample and replace(tidied.sample, sql=of(tidied.sample.sql).sql),
        lambda stored: of(spooled_rows(header, bare.without(source.db, stored))).sql,
        long_way,
    )
    return replace(of(spooled_rows(header, bare.typed(types))), shortcut=shortcut)


def _is_large_and_plain(source: Source) -> bool:
    """Whether it is much text, in which a comma cannot be the decimal mark."""
    has_commas = source.header.delimiter == ";" or source.sheet.file.hints.decimal_mark == DecimalMark.COMMA
    is_text = source.sheet.parquet_columns is None
    return is_text and not has_commas and is_large(member.sheet.text.path for member in source.members)
