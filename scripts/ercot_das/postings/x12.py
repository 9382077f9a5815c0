"""Protocols 11.1.10(1)(b): writes the daily kWh of ERCOT-polled ESI IDs as 867_03 transactions."""

import hashlib
import re
from collections.abc import Iterator
from itertools import chain, groupby
from operator import itemgetter
from pathlib import Path

from duckdb import DuckDBPyRelation

from ercot_das.clock import ONE_DAY, to_central
from ercot_das.errors import UserError
from ercot_das.postings.participants import Participant
from ercot_das.workspace.parquet import Row

_PURPOSES = {"original": "00", "cancel": "01", "rebill": "05"}
# X12 has no way to quote its delimiters.
_UNWRITABLE = re.compile(r"[*~>\x00-\x1f]")


def write_interchanges(transactions: DuckDBPyRelation, folder: Path, receiver: Participant) -> None:
    """A file for each interchange and day of `int_eps_transactions`, so that leaving days out changes no file.

    Their names sort in the order in which to load them.
    """
    folder.mkdir(parents=True)
    batches = transactions.order("interchange_number, operating_day, esi_id, direction").to_arrow_reader(
        10_000
    )
    rows = (row for batch in batches for row in batch.to_pylist())
    for (number, day), its_rows in groupby(rows, key=itemgetter("interchange_number", "operating_day")):
        first = next(its_rows)
        name = f"{number:06}_{first['run_id']}{'_retired' * first['is_retirement']}_{day}.edi"
        with (folder / name).open("w", encoding="utf-8", newline="\n") as file:
            file.writelines(
                f"{segment}~\n" for segment in _interchange(first, chain([first], its_rows), receiver)
            )


def _interchange(first: Row, rows: Iterator[Row], receiver: Participant) -> Iterator[str]:
    # A control number has nine digits, and is each file's own.
    number = first["interchange_number"] % 100_000 * 10_000 + first["operating_day"].toordinal() % 10_000
    made, blank = to_central(first["made_at_utc"]), " " * 10
    name = re.sub(r"[^A-Za-z0-9_]", "_", receiver.name)[:15]
    parties = f"ZZ*{'ERCOT':15}*ZZ*{name:15}"
    yield f"ISA*00*{blank}*00*{blank}*{parties}*{made:%y%m%d*%H%M}*U*00401*{number:09}*0*P*>"
    yield f"GS*PT*ERCOT*{name}*{made:%Y%m%d*%H%M}*{number}*X*004010"
    for count, row in enumerate(rows, 1):
        body = [f"ST*867*{count:04}", *_transaction(row, f"{made:%Y%m%d}")]
        yield from body
        yield f"SE*{len(body) + 1}*{count:04}"
    yield f"GE*{count}*{number}"
    yield f"IEA*1*{number:09}"


def _transaction(row: Row, made_on: str) -> Iterator[str]:
    if _UNWRITABLE.search(row["esi_id"]):
        raise UserError(f"The ESI ID {row['esi_id']!r} has a character that an 867_03 cannot hold.")
    is_cancel = row["purpose"] == "cancel"
    number = _number(row, row["interchange_number"], "C" if is_cancel else "B")
    cancelled = f"*****{_number(row, row['last_billed_in'], 'B')}" if is_cancel else ""
    yield f"BPT*{_PURPOSES[row['purpose']]}*{number}*{made_on}*DD{cancelled}"
    yield f"REF*Q5**{row['esi_id']}"
    for role, party in (("8S", row["tdsp"]), ("AY", "ERCOT"), ("SJ", row["lse"])):
        if party:
            yield f"N1*{role}*{_UNWRITABLE.sub(' ', party)}"
    yield "PTD*SU"
    yield f"DTM*150*{row['operating_day']:%Y%m%d}"
    yield f"DTM*151*{row['operating_day'] + ONE_DAY:%Y%m%d}"
    for kind, kwh in (("QD", row["kwh"]), ("87", row["generation_kwh"])):
        if kwh is not None:
            yield f"QTY*{kind}*{kwh:f}*KH"


def _number(row: Row, interchange_number: int, kind: str) -> str:
    """The same whenever it is written, and within the 30 characters of BPT02."""
    premise = hashlib.sha256(row["esi_id"].encode()).hexdigest()[:15].upper()
    return f"{kind}{interchange_number:06}{row['operating_day']:%Y%m%d}{premise}"
