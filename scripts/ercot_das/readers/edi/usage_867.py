"""Texas SET 867_03: monthly usage in X12. A transaction's number is the `version_id` that a cancel names."""

from collections.abc import Iterator

from ercot_das.readers.edi.days import days_in
from ercot_das.readers.edi.loops import Unreadable
from ercot_das.readers.edi.reads import reads_in
from ercot_das.readers.edi.x12 import Transaction, transactions
from ercot_das.readers.kit.bundles import MEMBER, Member
from ercot_das.readers.kit.records import Layout, Records, Retry, Source, Turn, with_any_header
from ercot_das.readers.kit.sheets import Header, Sheet
from ercot_das.readers.kit.spool import Spool
from ercot_das.readers.kit.text import OnProgress
from ercot_das.readers.senders import sender_of
from ercot_das.workspace.tables import INTERVAL_COLUMNS, input_tables

_NAME = "Texas SET 867_03"
_ORIGINAL, _CANCEL, _REBILL = "00", "01", "05"
_SHARED = ("ordinal", "esi_id", "duns", "version_id", "is_deleted", "fault", "fault_line", "content")
_OWN = {
    "meter_reads": ("start_date", "stop_date", "kwh", "generation_kwh"),
    "interval_usage": ("operating_day", "channel", *INTERVAL_COLUMNS),
}


class _Parser:
    def __init__(self, reads: Spool, days: Spool, cancels: Spool) -> None:
        self.reads, self.days, self.cancels = reads, days, cancels
        self.senders: list[dict[str, str]] = []

    def read(self, member: Member, on_progress: OnProgress) -> None:
        self.senders.append({})
        for transaction in transactions(member.sheet.text.blocks(on_progress), member.first_line):
            self._add(transaction)

    def _add(self, transaction: Transaction) -> None:
        start, purpose, tdsp = transaction.segments[0], transaction.find("BPT"), transaction.find("N1", "8S")
        esi_id, is_cancel = transaction.find("REF", "Q5")[3], purpose[1] == _CANCEL
        version, duns = purpose[9 if is_cancel else 2], tdsp[4] or tdsp[2]
        content = "~".join("*".join(segment.elements) for segment in transaction.segments[:200])

        def put(spool: Spool, cells: list[object], fault: Unreadable | None = None) -> None:
            cause = [str(fault), fault.line] if fault else [None, None]
            shared = [spool.count + 1, esi_id, duns, version, is_cancel, *cause, content]
            spool.add(start.number, [*shared, *cells])

        try:
            _check(transaction, esi_id, version)
            reads, days = reads_in(transaction), days_in(transaction)
            if not (reads or days or is_cancel):
                loops = "a PTD*SU, BD or PP loop, or a PM loop that counts"
                raise Unreadable(start, f"the transaction has no kWh in {loops}")
        except Unreadable as fault:
            put(self.days if transaction.find("DTM", "194").number else self.reads, [], fault)
            return
        if duns:
            self.senders[-1][duns] = tdsp[2]
        if is_cancel:
            self.cancels.add(start.number, [esi_id, version])
        for period, kwh in reads.items():
            put(self.reads, [*period, kwh.get("load"), kwh.get("generation")])
        for key, values in days.items():
            if isinstance(values, Unreadable):
                put(self.days, [*key], None if is_cancel else values)
            else:
                put(self.days, [*key, *(f"{value:f}" for value in values)])


def _check(transaction: Transaction, esi_id: str, version: str) -> None:
    start, purpose = transaction.segments[0], transaction.find("BPT")[1]
    is_known = purpose in (_ORIGINAL, _CANCEL, _REBILL)
    faults = {
        str(transaction.fault): transaction.fault,
        f"the transaction is an {start[1]}, and only an 867 is read": start[1] != "867",
        f"BPT01 is {purpose!r}, not 00 (original), 01 (cancel) or 05 (rebill)": not is_known,
        "the transaction has no ESI ID in REF03 of REF*Q5": not esi_id,
        "the transaction has no number in BPT02, or in BPT09 of a cancel": not version,
    }
    if cause := next((cause for cause, applies in faults.items() if applies), None):
        raise Unreadable(start, cause)


def read(source: Source) -> Iterator[Records]:
    with (
        Spool(source.scratch, _SHARED + _OWN["meter_reads"]) as reads,
        Spool(source.scratch, _SHARED + _OWN["interval_usage"]) as days,
        Spool(source.scratch, ("esi_id", "version_id")) as cancels,
    ):
        parser = _Parser(reads, days, cancels)
        for member in source.members:
            parser.read(member, source.on_progress)
    if source.members[1:] and cancels.count and _cancels_reach_other_files(source, reads, days, cancels):
        source.members[0].remarks.must_be_alone = True
        return
    sender = sender_of(source, "duns", parser.senders)
    for table, spool in (("meter_reads", reads), ("interval_usage", days)):
        if spool.count:
            yield Records(table, _rows(source, table, spool, cancels, sender))
        if cancels.count:
            yield Records(table, _also_cancelled(source, table, cancels))
            yield Records(table, _standing_again(source, table))
    if cancels.count:
        _note_unmatched(source, cancels)


def _cancels_reach_other_files(source: Source, reads: Spool, days: Spool, cancels: Spool) -> bool:
    """What a cancel does depends on which of its premise's transactions had been stored before its file."""
    mentions = " union all ".join(f"select esi_id, source_line from {s.sql}" for s in (reads, days, cancels))
    shared = f"""select esi_id from ({mentions}) semi join {cancels.sql} using (esi_id)
        group by esi_id having count(distinct {MEMBER}) > 1 limit 1"""
    return bool(source.values(shared))


def _rows(source: Source, table: str, spool: Spool, cancels: Spool, sender: str) -> str:
    return f"""
        select given.* replace (ordinal::bigint as ordinal, fault_line::bigint as fault_line),
            {sender} as sender,
            case when cancelled_on < source_line and not is_deleted::boolean and fault is null
                then 'their cancel was loaded first' end as left_out
        from {spool.sql} as given
        left join (select esi_id, version_id, min(line) as cancelled_on
                   from (select esi_id, version_id, 0 as line from {source.stored(table)} where is_deleted
                         union all select esi_id, version_id, source_line from {cancels.sql})
                   group by all) using (esi_id, version_id)"""


def _also_cancelled(source: Source, table: str, cancels: Spool) -> str:
    """A cancel need not repeat its original's loops: it withdraws all that is stored under that number."""
    key = ", ".join(input_tables()[table].key)
    return f"""
        select {key}, version_id, true as is_deleted, min(cancels.source_line) as source_line,
            row_number() over (order by min(cancels.source_line), {key}) as ordinal
        from {cancels.sql} as cancels
        join (select {key}, version_id from {source.stored(table)} where not is_deleted
              except select {key}, version_id from {source.this_file(table)} where is_deleted)
            using (esi_id, version_id)
        group by {key}, version_id"""


def _standing_again(source: Source, table: str) -> str:
    """A rebill that was loaded before the original that it replaces stands again once that is cancelled."""
    key = ", ".join(input_tables()[table].key)
    file_ids = [entry.file_id for entry in source.delivery.ledger if entry.layout == _NAME] + source.file_ids
    source.db.execute(f"""create or replace temp table cancelled as
        select {key}, min(source_line) as cancel_line from {source.this_file(table)} where is_deleted group by all""")
    days = source.values(f"select distinct {_OWN[table][0]}::varchar from cancelled")
    on_days = f"{_OWN[table][0]}::varchar in {days}" if days else "false"
    versions = f"(from {source.stored(table)} join cancelled using ({key}) where {on_days})"
    return f"""
        select {", ".join(_OWN[table])}, esi_id, sender, version_id, cancel_line as source_line,
            row_number() over (order by cancel_line, {key}) as ordinal
        from (from {versions}
              anti join (from {versions} where is_deleted) using ({key}, version_id)
              anti join {source.current(table, key, on_days)} using ({key})
              where not is_deleted and file_id in {file_ids}
              qualify row_number() over (partition by {key} order by received_at desc, record_id desc) = 1)"""


def _note_unmatched(source: Source, cancels: Spool) -> None:
    own = map(source.this_file, _OWN)
    done = " union ".join(f"select esi_id, version_id from {rows} where is_deleted" for rows in own)
    unmatched = f"select {MEMBER}, count(*) from {cancels.sql} anti join ({done}) using (esi_id, version_id) group by 1"
    counts = dict(source.db.execute(unmatched).fetchall())
    for member in source.members:
        if count := counts.get(member.number):
            note = f"{count} cancels give no period, and name a transaction that is not loaded"
            member.remarks.notes.append(note)


def recognise(sheet: Sheet) -> Header | None:
    start = sheet.start
    return Header(0, ()) if start.lstrip()[:3] == "ISA" and len(start) > 3 else None


LAYOUT = Layout(_NAME, recognise, read, Turn.USAGE, Retry.REFUSED, can_bundle=with_any_header)
