"""Invented files of each kind that arrives in thousands. The same rows can be written as one file or as many."""

from collections.abc import Callable, Iterable, Iterator
from datetime import date, timedelta
from itertools import islice
from pathlib import Path

from ercot_das.workspace.tables import INTERVAL_COLUMNS
from writers import Row
from writers.lse import invented_days, write_lse
from writers.x12 import write_867

_DAY = date(2024, 7, 17)
_POINTS = 50
_PRICE_HEADER = (
    "DeliveryDate,DeliveryHour,DeliveryInterval,"
    "SettlementPointName,SettlementPointType,SettlementPointPrice,DSTFlag"
)


def _usage(count: int) -> Iterator[Row]:
    return invented_days(count, _DAY)


def _reads(count: int) -> Iterator[Row]:
    """One transaction in a hundred cancels the one before it."""
    for number in range(count):
        of = number - (number % 100 == 99)
        period = {"start_date": _DAY - timedelta(30), "stop_date": _DAY, "kwh": 500 + of % 900}
        yield {"esi_id": f"1044372{of:010}", "version_id": f"T{of}", "is_deleted": of != number, **period}


def _prices(count: int) -> Iterator[Row]:
    for number in range(count):
        interval, point = divmod(number, _POINTS)
        day, hour, quarter = _DAY + timedelta(interval // 96), interval % 96 // 4 + 1, interval % 4 + 1
        yield {"line": f"{day:%m/%d/%Y},{hour},{quarter},RN_{point},RN,{20 + number % 977 / 100:.2f},N"}


def _write_prices(rows: Iterable[Row], path: Path) -> None:
    path.write_text("\n".join([_PRICE_HEADER, *(row["line"] for row in rows), ""]))


def _write_csv(rows: Iterable[Row], path: Path) -> None:
    columns = ["esi_id", "operating_day", "channel", *INTERVAL_COLUMNS[:96]]
    path.write_text(
        "\n".join([",".join(columns), *(",".join(str(row[c]) for c in columns) for row in rows), ""])
    )


# What each kind's rows are, how they are written, and its files' names.
KINDS: dict[str, tuple[Callable[[int], Iterator[Row]], Callable[[Iterable[Row], Path], None], str]] = {
    "`.lse` cuts": (_usage, write_lse, "drop_{:04}.lse"),
    "867 transactions": (_reads, write_867, "usage_{:04}.edi"),
    "prices": (_prices, _write_prices, "prices_{:04}.csv"),
    "rows of CSV": (_usage, _write_csv, "interval_usage_{:04}.csv"),
}


def write_drop(kind: str, rows: int, files: int, folder: Path) -> Path:
    invent, write, name = KINDS[kind]
    folder.mkdir()
    invented = invent(rows)
    for number in range(files):
        write(islice(invented, rows // files), folder / name.format(number))
    return folder
