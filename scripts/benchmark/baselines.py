"""Ways to do only the core sum: join a day's wide rows to their registration and add them up by segment.

Each prints the seconds that the sum alone took, without starting Python, and the kWh that it came to.
"""

import sys
import time
from collections.abc import Callable
from datetime import date
from pathlib import Path

import duckdb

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


def long_sql(usage: list[str], history: list[str], day: date) -> float:
    columns = ", ".join(INTERVALS)
    duckdb.execute(f"""
        create table sums as
        select {KEYS}, interval_name, sum(kwh) as kwh
        from (select {KEYS}, {columns} from {_joined(usage, history, day)})
        unpivot (kwh for interval_name in ({columns}))
        group by all
    """)
    return float(duckdb.execute("select sum(kwh) from sums").fetchall()[0][0])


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


BASELINES: dict[str, Callable[[list[str], list[str], date], float]] = {
    "floor": floor,
    "long_sql": long_sql,
    "pandas": with_pandas,
    "polars": with_polars,
}

if __name__ == "__main__":
    baseline, inputs, day = (
        BASELINES[sys.argv[1]],
        Path(sys.argv[2]) / "inputs",
        date.fromisoformat(sys.argv[3]),
    )
    usage = [str(file) for file in inputs.glob(f"interval_usage/*/operating_day={day}/*.parquet")]
    history = [str(file) for file in inputs.glob("service_history/*/*.parquet")]
    duckdb.execute("set enable_progress_bar = false")
    started = time.perf_counter()
    kwh = baseline(usage, history, day)
    print(time.perf_counter() - started, kwh)
