"""The least work that a command could do, as a baseline for it.

Those of a settlement join a day's wide rows to their registration and add them up by segment. Each baseline prints
the seconds that it took, without starting Python, and the kWh or the rows that it came to.
"""

import sys
import time
from collections.abc import Callable
from datetime import date
from pathlib import Path

import duckdb

from ercot_das.readers.extracts.columns import COLUMNS
from ercot_das.sql import literal
from ercot_das.workspace.tables import INTERVAL_COLUMNS

SEGMENT = ["lse", "settlement_point", "ufe_zone", "profile_id", "loss_code", "tdsp", "load_type"]
INTERVALS = list(INTERVAL_COLUMNS[:96])
KEYS = ", ".join(SEGMENT)


def _joined(usage: list[str], history: list[str], day: date) -> str:
    return f"""
        read_parquet([{", ".join(map(literal, usage))}]) inner join read_parquet([{", ".join(map(literal, history))}])
        using (esi_id)
        where start_date <= '{day}' and coalesce(stop_date > '{day}', true)
    """


def floor(usage: list[str], history: list[str], day: date) -> float:
    sums = ", ".join(f"sum({name}) as {name}" for name in INTERVALS)
    duckdb.execute(
        f"create table sums as select {KEYS}, {sums} from {_joined(usage, history, day)} group by all"
    )
    return float(duckdb.execute(f"select sum({' + '.join(INTERVALS)}) from sums").fetchall()[0][0])


def with_pandas(usage: list[str], history: list[str], day: date) -> float:
    import pandas
    import pyarrow.dataset

    # Floats, because pandas would hold each decimal as a Python object.
    columns = {name: pyarrow.dataset.field(name).cast("float64") for name in INTERVALS}
    table = pyarrow.dataset.dataset(usage).to_table(
        columns={"esi_id": pyarrow.dataset.field("esi_id"), **columns}
    )
    rows = table.to_pandas(self_destruct=True, split_blocks=True)
    periods = pandas.concat(
        pandas.read_parquet(
            file, columns=["esi_id", "start_date", "stop_date", *SEGMENT], dtype_backend="pyarrow"
        )
        for file in history
    )
    periods = periods[(periods.start_date <= day) & (periods.stop_date > day).fillna(True)]
    return float(rows.merge(periods, on="esi_id").groupby(SEGMENT)[INTERVALS].sum().to_numpy().sum())


def with_polars(usage: list[str], history: list[str], day: date) -> float:
    import polars

    in_effect = (polars.col("start_date") <= day) & (polars.col("stop_date") > day).fill_null(True)
    periods = polars.scan_parquet(history, hive_partitioning=False).filter(in_effect)
    rows = polars.scan_parquet(usage, hive_partitioning=False).join(periods, on="esi_id")
    sums = rows.group_by(SEGMENT).agg(polars.col(INTERVALS).sum()).collect(engine="streaming")
    return float(sum(sums.select(INTERVALS).sum().row(0)))


def scan_lse(path: str) -> float:
    columns = {f"c{place}": "varchar" for place in range(15)}
    kwh = " + ".join(f"coalesce(c{place}::decimal(18, 4), 0)" for place in (1, 4, 7, 10))
    rows = f"read_csv({literal(path)}, columns = {columns}, auto_detect = false, header = false, null_padding = true)"
    return float(duckdb.execute(f"select sum({kwh}) from {rows} where c0 >= '10000000'").fetchall()[0][0])


def copy_csv(path: str) -> float:
    with Path(path).open() as file:
        names = file.readline().strip().split(",")
    types = {"esi_id": "varchar", "operating_day": "date", "channel": "varchar", "received_at": "timestamp"}
    return _copy(path, {name: types.get(name, "decimal(18, 4)") for name in names}, "header = true")


def copy_ams(path: str) -> float:
    types = dict.fromkeys(("UIDAMSINTERVAL", "UIDESIID", "UIDAMSDATATYPE", "SPI", "INTERVALCOUNT"), "bigint")
    types |= dict.fromkeys(("STARTTIME", "STOPTIME", "PROXYDAY", "METERREADTS", "LSTIME"), "timestamp")
    types |= dict.fromkeys(("UOMCODE", "DSTPARTICIPANT", "ORIGIN", "TZSTDNAME"), "varchar")
    columns = {name: types.get(name, "decimal(18, 4)") for name in COLUMNS["AMSINTERVAL"]}
    return _copy(path, columns, "header = false, quote = '\"', timestampformat = '%m/%d/%Y %H:%M:%S'")


def _copy(path: str, columns: dict[str, str], options: str) -> float:
    duckdb.execute("set preserve_insertion_order = false")
    rows = f"read_csv({literal(path)}, columns = {columns}, auto_detect = false, {options})"
    copy = Path(f"{path}.copy")
    [(count,)] = duckdb.execute(f"copy (from {rows}) to {literal(copy)} (format parquet)").fetchall()
    copy.unlink()
    return float(count)


OF_A_FILE: dict[str, Callable[[str], float]] = {
    "scan_lse": scan_lse,
    "copy_csv": copy_csv,
    "copy_ams": copy_ams,
}
OF_A_DAY: dict[str, Callable[[list[str], list[str], date], float]] = {
    "floor": floor,
    "pandas": with_pandas,
    "polars": with_polars,
}


def _of_a_day(name: str, inputs: Path, day: date) -> float:
    usage = [str(file) for file in inputs.glob(f"interval_usage/*/operating_day={day}/*.parquet")]
    history = [str(file) for file in inputs.glob("service_history/*/*.parquet")]
    return OF_A_DAY[name](usage, history, day)


if __name__ == "__main__":
    name, path, *day = sys.argv[1:]
    duckdb.execute("set enable_progress_bar = false")
    started = time.perf_counter()
    total = (
        _of_a_day(name, Path(path, "inputs"), date.fromisoformat(day[0])) if day else OF_A_FILE[name](path)
    )
    print(time.perf_counter() - started, total)
