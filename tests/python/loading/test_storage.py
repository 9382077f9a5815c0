"""What the models can rely on: folders, columns, types and numbering."""

from datetime import date, datetime
from decimal import Decimal

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from load_kit import (
    AUTUMN,
    ESI,
    LENGTHS,
    OTHER_ESI,
    READS_HEADER,
    RECEIVED,
    SPRING,
    SUMMER,
    USAGE_HEADER,
    ramp,
)

from ercot_das import loading
from ercot_das.workspace.tables import INTERVAL_COLUMNS, input_tables


def test_usage_is_stored_by_day_with_its_sum_and_minimum(desk):
    rows = [[ESI, day, "load", *ramp(length)] for day, length in LENGTHS.items()]
    desk.load_clean({"interval_usage.csv": [USAGE_HEADER, *rows]})

    parts = sorted((desk.workspace / "inputs/interval_usage/load_id=1").glob("*/*"))
    assert [part.parent.name for part in parts] == [
        f"operating_day={day}" for day in (SPRING, SUMMER, AUTUMN)
    ]
    assert pq.read_schema(parts[0]).names == [
        *["esi_id", "channel", "sender", "day_kwh", "lowest_kwh", "received_at", "is_deleted", "version_id"],
        *["file_id", "source_line", "record_id", *INTERVAL_COLUMNS],
    ]
    # n (n + 1) / 2 thousandths.
    assert desk.rows("interval_usage", "day_kwh, lowest_kwh, source_line, record_id, received_at") == [
        (Decimal("4.656"), Decimal("0.001"), 2, 10_000_000_002, RECEIVED),
        (Decimal("4.278"), Decimal("0.001"), 3, 10_000_000_003, RECEIVED),
        (Decimal("5.050"), Decimal("0.001"), 4, 10_000_000_004, RECEIVED),
    ]


def test_every_declared_table_loads_with_its_declared_types(desk):
    examples = {"string": "X1", "date": "2024-07-01", "timestamp": "2024-07-01 06:00", "boolean": "true"}
    examples |= {"weather_zone": "COAST", "profile_type": "RESLOWR", "stop_date": "2024-08-01"}
    examples |= {"profile_id": "RESLOWR_COAST_IDR_WS_NOTOU", "interval_numbers": "1 2"}
    examples |= dict.fromkeys(["statement_day", "last_dispute_day"], "2024-07-08")
    files = {}
    for table in input_tables().values():
        row = {
            column.name: next(iter(column.choices), None)
            or examples.get(column.format or column.name, examples.get(column.data_type, 1))
            for column in table.columns
        }
        row |= dict.fromkeys(INTERVAL_COLUMNS[:96], 0.5) if table.wide else {}
        files[f"{table.name}.csv"] = [list(row), list(row.values())]
    desk.load_clean(files)

    for table in input_tables().values():
        stored = desk.query(table.name, ", ".join(f"typeof({column.name})" for column in table.columns))
        declared = ", ".join(f"typeof(null::{column.data_type})" for column in table.columns)
        assert set(stored) == set(duckdb.sql(f"select {declared}").fetchall())


def test_a_deleted_row_needs_only_its_key_and_keeps_no_values(desk):
    desk.load_clean(
        {
            "interval_usage_1.csv": [
                [*USAGE_HEADER, "is_deleted"],
                [ESI, AUTUMN, "load", *ramp(100), "TRUE"],
            ],
            "interval_usage_2.csv": f"esi_id,operating_day,channel,is_deleted\n{ESI},{SUMMER},load,y\n",
        }
    )
    assert (
        desk.rows("interval_usage", "is_deleted, day_kwh, lowest_kwh, int001")
        == [(True, None, None, None)] * 2
    )


def test_file_ids_count_up_across_loads_and_follow_a_folders_order(desk):
    desk.load_clean({"meter_reads.csv": f"{READS_HEADER}{ESI},2024-01-01,2024-02-01,1\n"})
    for name, kwh in (("b", 3), ("a", 2)):
        desk.write(f"drop/meter_reads_{name}.csv", f"{READS_HEADER}{ESI},2024-01-01,2024-02-01,{kwh}\n")
    loading.load([desk.folder / "drop"], desk.workspace)
    assert desk.rows("meter_reads", "load_id, file_id, kwh") == [(1, 1, 1), (2, 2, 2), (2, 3, 3)]


def test_defaults_fill_absent_and_empty_cells(desk):
    header = ["operating_day", "basis", "area", *INTERVAL_COLUMNS]
    rows = [[SUMMER, "Actual", area, *ramp(96)] for area in ("", "ercot", "NOIE_1")]
    desk.load_clean({"system_load.csv": [header, *rows]})
    assert desk.rows("system_load", "basis, area") == [("actual", "ERCOT")] * 2 + [("actual", "NOIE_1")]


def test_the_ledger_counts_rows_and_gives_the_first_receipt(desk):
    text = (
        "esi_id,start_date,stop_date,kwh,received_at\n"
        f"{ESI},2024-01-01,2024-02-01,1,2024-02-02 06:00:00\n"
        f"{OTHER_ESI},2024-01-01,2024-02-01,x,2024-02-01 06:00:00\n"
        f"{OTHER_ESI},2024-02-01,2024-03-01,1,\n"
    )
    desk.load({"meter_reads.csv": text})
    assert desk.query("files", "table_name, rows_read, rows_loaded, rows_refused, first_received_at") == [
        ("meter_reads", 3, 2, 1, datetime(2024, 2, 2, 12))
    ]


@pytest.mark.parametrize("kind", [pa.string(), pa.float64(), pa.float32(), pa.decimal128(12, 6)])
def test_halves_round_away_from_zero_from_any_parquet_type(desk, kind):
    written = ["0.00015", "1.00005", "-2.67505", "0.000149", "12.34565"]
    count = len(written)
    columns = {
        "esi_id": [ESI] * count,
        "start_date": [date(2024, 1, 1)] * count,
        "stop_date": ["2024-02-01"] * count,
    }
    path = desk.write("meter_reads.parquet", b"")
    pq.write_table(pa.table(columns | {"kwh": pa.array(written).cast(kind)}), path)
    assert loading.load([path], desk.workspace).ok
    expected = ["0.0002", "1.0001", "-2.6751", "0.0001", "12.3457"]
    assert desk.rows("meter_reads", "kwh::varchar") == [(value,) for value in expected]


def test_parquet_rows_are_checked_like_text(desk):
    columns = {"esi_id": [ESI] * 3, "operating_day": [SUMMER] * 3, "channel": ["load"] * 3}
    columns |= {name: [2, 2, 2] for name in INTERVAL_COLUMNS[:95]}
    columns |= {"int096": [0.5, float("nan"), 0.5], "int097": [float("nan"), None, 1.0]}
    path = desk.write("interval_usage.parquet", b"")
    pq.write_table(pa.table(columns), path)
    loading.load([path], desk.workspace)
    assert desk.rows("interval_usage", "source_line, day_kwh") == [(1, Decimal("190.5"))]
    assert desk.refused("source_line, column_name") == [(2, "int096"), (3, None)]
