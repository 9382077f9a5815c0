"""ERCOT's SETTLEMENT_CALENDAR table: when each of a day's statements is posted, and until when it can be disputed."""

from collections.abc import Iterator

from ercot_das.readers.extracts import common
from ercot_das.readers.extracts.layouts import ErcotTable
from ercot_das.readers.kit.intervals import day_text, whole_number
from ercot_das.readers.kit.records import Records, Source, Turn

# We have not seen ERCOT's words for the statements, so any spelling of these is taken, and no other market's.
_REAL_TIME = "(?:rtm?|realtime(?:market)?)?"
_RUN = (
    f"^{_REAL_TIME}(initial|final|trueup|resettle)(?:ment)?{_REAL_TIME}(?:settlement)?(?:statement)?[0-9]*$"
)
_OTHER_MARKETS = "dam|dayahead|crr|card"


def read(source: Source) -> Iterator[Records]:
    posted = next(name for name in ("POSTDATE", "INVOICEDATE") if source.header.has(name))
    times, kind = (
        common.Times(source, "OPERATINGDATE", posted, "INVOICEDATE", "DISPUTEDATE"),
        source.text("SETTLEMENTTYPE"),
    )

    def day(name: str) -> str:
        return day_text(f"{times.clock(name)}::date", source.text(name))

    word = f"regexp_replace(lower({kind}), '[^a-z0-9]', '', 'g')"
    rows = f"""(
        select {day("OPERATINGDATE")} as operating_day, {day("DISPUTEDATE")} as last_dispute_day,
            -- An invoice is posted with its statements (9.6(1)).
            coalesce({day(posted)}, {day("INVOICEDATE")}) as statement_day,
            case regexp_extract({word}, '{_RUN}', 1) when '' then {kind} when 'trueup' then 'true_up'
                when 'resettle' then 'resettlement' else regexp_extract({word}, '{_RUN}', 1) end as run_type,
            {whole_number(source.text("VERSION"))} as version, {word} as word, source_line, fault, content
        from {source.rows})"""
    query = f"""
        select *, case when regexp_matches(word, '{_OTHER_MARKETS}') then 'not a statement of the real-time market'
            when version < max(version) over (partition by operating_day, run_type)
                then 'the day has a later VERSION of the statement' end as left_out
        from {rows}"""
    names = source.names(
        operating_day="OPERATINGDATE",
        run_type="SETTLEMENTTYPE",
        statement_day=posted,
        last_dispute_day="DISPUTEDATE",
    )
    yield Records("statement_dates", query, names)


_CALENDAR = ErcotTable(
    "SETTLEMENT_CALENDAR", "SETTLEMENTTYPE OPERATINGDATE POSTDATE|INVOICEDATE", "td[de][ne][de]{5}"
)
LAYOUT = _CALENDAR.layout(read, Turn.FIRST)
