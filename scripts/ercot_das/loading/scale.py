"""Finds a file of usage that is far larger or smaller than its premises' has been, as one in Wh or MWh is."""

from bisect import bisect_right
from collections.abc import Iterator

from ercot_das.loading.store import Store
from ercot_das.workspace.parquet import read_input

FACTOR = 20
# A sample of a file's premises is held against their last few records, so the cost does not grow with the history.
_PREMISES = 2_000
_RECORDS = 5
_DAILY_KWH = {
    "interval_usage": "select esi_id, operating_day as day, day_kwh::double as kwh, {ids} where channel = 'load'",
    "meter_reads": "select esi_id, stop_date - 1 as day, kwh / (stop_date - start_date) as kwh, {ids} where true",
}


def out_of_scale(store: Store, tables: set[str]) -> Iterator[tuple[int, str]]:
    """Each such file's ID, with its warning.

    The measure is the median of the last records. So one bad file does not make the next good one look wrong.
    """
    if not (new := [_daily(name, read_input(name, store.staged)) for name in tables & _DAILY_KWH.keys()]):
        return
    store.db.execute(f"""create or replace table sampled as
        with new as ({" union all ".join(new)}),
        shares as (select file_id, 1 + approx_count_distinct(esi_id) // {_PREMISES} as one_in from new group by all)
        select file_id, esi_id, avg(kwh) as kwh, max(day) as last_day, min(record_id) as first_record
        from new join shares using (file_id) where hash(esi_id) % one_in = 0 group by all""")
    usage = f"(from {store.stored('interval_usage')} where operating_day::varchar in {_days_near(store)})"
    found = store.db.execute(f"""
        with history as (
            from ({_daily("interval_usage", usage)} union all {_daily("meter_reads", store.stored("meter_reads"))})
            semi join sampled using (esi_id)
        ), last_had as (
            select sampled.file_id, any_value(sampled.kwh) as kwh,
                list_sort(arg_min(history.kwh, (day > last_day, abs(last_day - day), -record_id), {_RECORDS})) as had
            from sampled join history using (esi_id)
            where history.file_id <> sampled.file_id and record_id < first_record
            group by sampled.file_id, esi_id
        )
        select file_id, avg(kwh) as mean, avg(had[(len(had) + 1) // 2]) as low, avg(had[len(had) // 2 + 1]) as high
        from last_had group by file_id
        having (high > 0 and mean >= {FACTOR} * high - 1e-9) or (low > 0 and {FACTOR} * abs(mean) <= low + 1e-9)
        order by file_id""").fetchall()
    for file_id, mean, low, high in found:
        usual = high if mean > high else low
        size = (
            f"{mean / usual:,.0f} times"
            if mean > high
            else f"1/{usual / abs(mean):,.0f} of"
            if mean
            else "none of"
        )
        yield (
            file_id,
            f"its energy is {size} what its premises last had: {mean:,.3f} kWh a day each, against {usual:,.3f}. "
            "Usage must be in kWh. If this file or the earlier one is wrong, withdraw it",
        )


def _daily(table: str, rows: str) -> str:
    return _DAILY_KWH[table].format(ids=f"file_id, record_id from {rows}") + " and not is_deleted"


def _days_near(store: Store) -> list[str]:
    """For each file, the last stored days up to its own last, and the first one after."""
    folders = [*store.inputs.glob("interval_usage/*/operating_day=*"), *store.staged.glob("interval_usage/*")]
    stored = sorted({folder.name.partition("=")[2] for folder in folders})
    days = {""}
    for (last,) in store.db.execute(
        "select distinct max(last_day)::varchar from sampled group by file_id"
    ).fetchall():
        after = bisect_right(stored, last)
        days.update(stored[max(after - _RECORDS - 1, 0) : after + 1])
    return sorted(days)
