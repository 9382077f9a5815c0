"""Invented figures in two of ERCOT's layouts: its extract of smart meters' days, and its daily actual load."""

import zipfile
from collections.abc import Sequence
from datetime import date
from pathlib import Path

import duckdb

from ercot_das.clock import interval_count
from ercot_das.readers.extracts.columns import COLUMNS
from ercot_das.sql import literal

_ZONES = ("COAST", "EAST", "FAR_WEST", "NORTH", "NORTH_C", "SOUTHERN", "SOUTH_C", "WEST")


def write_esi_ids(count: int, path: Path) -> Path:
    since = "'01/01/2020 00:00:00'"
    rows = f"select n, '1099999' || lpad(n::varchar, 10, '0'), {since}, null, {since} from range({count}) as t (n)"
    duckdb.execute(f"copy ({rows}) to {literal(path)} (header false)")
    return path


def write_ams(count: int, day: date, path: Path) -> Path:
    """A day of so many meters, with its text in quotes."""
    kwh = {f"INT{n:03}": f"(hash(n, {n}) % 3000 / 1000)::decimal(9, 3)" for n in range(1, 97)}
    texts = {"UOMCODE": "01", "DSTPARTICIPANT": "Y", "ORIGIN": "M", "TZSTDNAME": "CST"}
    seconds = {"STARTTIME": "0", "STOPTIME": "86399", "METERREADTS": "108000", "LSTIME": "180000 + n % 20000"}
    quoted = {name: literal(text) for name, text in texts.items()} | {
        name: f"strftime(timestamp '{day}' + to_seconds({later}), '%m/%d/%Y %H:%M:%S')"
        for name, later in seconds.items()
    }
    values = ", ".join(kwh)
    numbers = {
        "UIDAMSINTERVAL": "n",
        "UIDESIID": "n",
        "UIDAMSDATATYPE": "4",
        "SPI": "900",
        "INTERVALCOUNT": "96",
    }
    numbers |= {
        "TOTAL": f"list_sum([{values}])",
        "MAXIMUM": f"greatest({values})",
        "MINIMUM": f"least({values})",
    }
    cells = quoted | numbers | {name: name for name in kwh}
    select = ", ".join(f"{cells.get(name, 'null')} as {name}" for name in COLUMNS["AMSINTERVAL"])
    rows = f"select n, {', '.join(f'{value} as {name}' for name, value in kwh.items())} from range({count}) as t (n)"
    duckdb.execute(
        f"copy (select {select} from ({rows})) to {literal(path)} (header false, force_quote ({', '.join(quoted)}))"
    )
    return path


def write_actual_load(days: Sequence[date], folder: Path) -> None:
    """One zip of NP6-345-CD, named for its first day."""
    lines = [",".join(["OperDay", "HourEnding", *_ZONES, "TOTAL", "DSTFlag"])]
    for day in days:
        hours = {92: [1, 2, *range(4, 25)], 96: range(1, 25), 100: [1, 2, *range(2, 25)]}[interval_count(day)]
        for place, hour in enumerate(hours):
            zones = [
                4000 + (day.toordinal() * 37 + hour * 101 + zone * 991) % 3000 for zone in range(len(_ZONES))
            ]
            flag = "Y" if (place, hour) == (2, 2) else "N"
            lines.append(",".join(map(str, [f"{day:%m/%d/%Y}", f"{hour:02}:00", *zones, sum(zones), flag])))
    name = f"cdr.00013101.0000000000000000.{days[0]:%Y%m%d}.055000.ACTUALSYSLOADWZNP6345"
    folder.mkdir(exist_ok=True)
    with zipfile.ZipFile(folder / f"{name}_csv.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(f"{name}.csv", "\r\n".join([*lines, ""]))
