"""Writes `service_history`, `meter_reads` and `interval_usage` rows as ERCOT's ESI ID extract."""

import csv
import io
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date, datetime, time, timedelta
from pathlib import Path

from ercot_das.readers.extracts.columns import COLUMNS
from ercot_das.workspace.tables import INTERVAL_COLUMNS
from writers import CHANNEL_NUMBERS, Row

_LONG_AGO = datetime(2000, 1, 1)


def table_text(table: str, rows: Iterable[Mapping[str, object]], *, header: bool = False) -> str:
    """One table of an extract, from rows that have ERCOT's column names."""
    text = io.StringIO()
    writer = csv.DictWriter(text, COLUMNS[table])
    if header:
        writer.writeheader()
    writer.writerows(
        {name: f"{cell:%m/%d/%Y %H:%M:%S}" if isinstance(cell, date) else cell for name, cell in row.items()}
        for row in rows
    )
    return text.getvalue()


def write_extract(
    path: Path,
    service_history: Iterable[Row] = (),
    meter_reads: Iterable[Row] = (),
    interval_usage: Iterable[Row] = (),
    *,
    header: bool = False,
) -> None:
    """Write a zip. Each key's rows come in the order of receipt, and a deleted row deletes the last."""
    extract = _Extract()
    for row in service_history:
        extract.add_service(row)
    for row in meter_reads:
        extract.add_read(row)
    for row in interval_usage:
        extract.add_day(row)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for table, rows in extract.tables.items():
            archive.writestr(f"000000000-{table}-01-JAN-24.csv", table_text(table, rows, header=header))


class _Extract:
    def __init__(self) -> None:
        self.tables: dict[str, list[Row]] = defaultdict(list)
        self.uids: dict[str, int] = {}
        self.stations: dict[tuple[str, str], str] = {}
        self.last: dict[tuple[object, ...], Row] = {}

    def add_service(self, row: Row) -> None:
        key = {"UIDESIID": self._uid(row), "SERVICECODE": "ELE", "STARTTIME": row["start_date"]}
        if row.get("is_deleted"):
            self._delete("ESIIDSERVICEHIST", key, "ADDTIME", row)
            return
        codes = {"REPCODE": "lse", "PROFILECODE": "profile_id", "LOSSCODE": "loss_code", "TDSPCODE": "tdsp"}
        values = {name: row[column] for name, column in codes.items()}
        values |= {
            "STATIONCODE": self._station(row),
            "STATUS": row["status"][0].upper(),
            "REGIONCODE": "ERCOT",
        }
        self._add("ESIIDSERVICEHIST", key, values | {"STOPTIME": _stop(row), "ADDTIME": row["received_at"]})

    def add_read(self, row: Row) -> None:
        for unit, column in (("KH", "kwh"), ("KG", "generation_kwh")):
            key = {"UIDESIID": self._uid(row), "STARTTIME": row["start_date"], "METERTYPE": unit}
            if row.get("is_deleted") or row.get(column) is None:
                self._delete("ESIIDUSAGE", key, "TIMESTAMP", row)
            else:
                times = dict.fromkeys(("ADDTIME", "TIMESTAMP"), row["received_at"])
                self._add("ESIIDUSAGE", key, {"STOPTIME": _stop(row), "TOTAL": row[column], **times})

    def add_day(self, row: Row) -> None:
        day, table = row["operating_day"], "LSCHANNELCUTHEADER"
        meter = (row["esi_id"], day, row["channel"])
        if row.get("is_deleted"):
            if meter in self.last:
                self._delete(table, self.last[meter], "CHNLCUTTIMESTAMP", row)
            return
        key = self.last[meter] = {"UIDCHANNELCUT": len(self.tables[table]) + 1}
        cut = {
            "UIDCHANNEL": 1,
            "RECORDER": row["esi_id"],
            "CHANNEL": CHANNEL_NUMBERS[row["channel"]],
            "SPI": 900,
        }
        self._add(table, key, cut | {"STARTTIME": day, "CHNLCUTTIMESTAMP": row["received_at"]})
        values = {name.upper(): row.get(name) for name in INTERVAL_COLUMNS}
        self.tables["LSCHANNELCUTDATA"].append(
            key | {"ADDTIME": row["received_at"], "TRADE_DATE": day} | values
        )

    def _add(self, table: str, key: Row, values: Row) -> None:
        self.last[table, *key.values()] = values
        self.tables[table].append({**key, **values})

    def _delete(self, table: str, key: Row, stamp: str, row: Row) -> None:
        if deleted := self.last.pop((table, *key.values()), None):
            times = {"D_TIMESTAMP": row["received_at"], f"SRC_{stamp}": deleted[stamp]}
            self.tables[f"{table}_DELETE"].append({**key, **times})

    def _uid(self, row: Row) -> int:
        esi_id = row["esi_id"]
        if esi_id not in self.uids:
            self.uids[esi_id] = uid = len(self.uids) + 1
            self.tables["ESIID"].append({"UIDESIID": uid, "ESIID": esi_id, "STARTTIME": _LONG_AGO})
        return self.uids[esi_id]

    def _station(self, row: Row) -> str:
        zones = row["settlement_point"], row["ufe_zone"]
        if zones not in self.stations:
            self.stations[zones] = code = f"STATION{len(self.stations) + 1}"
            named = dict(zip(("CMZONECODE", "UFEZONECODE"), zones, strict=True))
            times = dict.fromkeys(("STARTTIME", "ADDTIME"), _LONG_AGO)
            self.tables["STATIONSERVICEHIST"].append({"STATIONCODE": code, **named, **times})
        return self.stations[zones]


def _stop(row: Row) -> datetime | None:
    stop = row.get("stop_date")
    return datetime.combine(stop, time()) - timedelta(seconds=1) if stop else None
