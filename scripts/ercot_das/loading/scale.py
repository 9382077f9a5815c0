"""Finds a file of usage that is far larger or smaller than its premises' has been, as one in Wh or MWh is."""

from bisect import bisect_right
from collections.abc import Iterator

from ercot_das.loading.draft import Remark
from ercot_das.loading.store import Store
from ercot_das.workspace.parquet import day_of, read_input

FACTOR = 20
# One premise often moves by that much, when it is vacated or occupied. So it is named only for a leap like that
# from kWh to Wh, and only if it was not idle before.
_LEAP, _IDLE_KWH = 500, 5
# A sample of a file's premises, and its largest, are held against their last few records.
# So the cost does not grow with the history.
_PREMISES, _LARGEST, _RECORDS = 2_000, 20, 5
_DAILY_KWH = {
    "interval_usage": "select esi_id, operating_day as day, day_kwh::double as kwh, {ids} where channel = 'load'",
    "meter_reads": "select esi_id, stop_date - 1 as day, kwh / (stop_date - start_date) as kwh, {ids} where true",
}
_ADVICE = "Usage must be in kWh. If this file or the earlier one is wrong, withdraw it"


def out_of_scale(store: Store, tables: set[str]) -> Iterator[Remark]:
    """One warning for each such file."""
    if new := [_daily(name, read_input(name, store.staged)) for name in tables & _DAILY_KWH.keys()]:
        _compare(store, " union all ".join(new))
        last_found = dict([*_leaps(store), *_most_premises(store), *_totals(store)])
        for file_id, found in sorted(last_found.items()):
            yield Remark(file_id, f"{found}. {_ADVICE}")


def _compare(store: Store, new: str) -> None:
    """Makes the table `compared`: a premise's kWh a day in a new file, and the middle ones of its last records.

    With the median, one bad file does not make the next good one look wrong.
    """
    store.db.execute(f"""create or replace table sampled as
        with new as not materialized ({new}),
        shares as (
            select file_id, (1 + approx_count_distinct(esi_id) // {_PREMISES})::ubigint as one_in,
                arg_max(esi_id, kwh, {_LARGEST}) as largest
            from new group by all
        )
        select file_id, esi_id, hash(esi_id) % one_in = 0 as is_sample,
            avg(kwh) as kwh, max(day) as last_day, min(record_id) as first_record
        from new join shares using (file_id)
        where is_sample or (file_id, esi_id) in (select file_id, unnest(largest) from shares) group by all""")
    usage = store.stored("interval_usage", _days_near(store))
    store.db.execute(f"""create or replace table compared as
        with history as (
            from ({_daily("interval_usage", usage)} union all {_daily("meter_reads", store.stored("meter_reads"))})
            semi join sampled using (esi_id)
        ), last_had as (
            select sampled.file_id, esi_id, is_sample, any_value(sampled.kwh) as kwh,
                list_sort(arg_min(history.kwh, (day > last_day, abs(last_day - day), -record_id), {_RECORDS})) as had
            from sampled join history using (esi_id)
            where history.file_id <> sampled.file_id and record_id < first_record
            group by sampled.file_id, esi_id, is_sample
        )
        select * exclude (had), had[(len(had) + 1) // 2] as low, had[len(had) // 2 + 1] as high from last_had""")


def _is_far(kwh: str, low: str, high: str) -> str:
    above, below = f"{kwh} >= {FACTOR} * {high} - 1e-9", f"{FACTOR} * abs({kwh}) <= {low} + 1e-9"
    return f"({high} > 0 and {above}) or ({low} > 0 and {below})"


def _totals(store: Store) -> Iterator[tuple[int, str]]:
    query = f"""select file_id, avg(kwh) as mean, if(mean > avg(high), avg(high), avg(low)) from compared
        where is_sample group by file_id having {_is_far("mean", "avg(low)", "avg(high)")}"""
    for file_id, mean, usual in store.db.execute(query).fetchall():
        figures = f"{mean:,.3f} kWh a day each, against {usual:,.3f}"
        yield file_id, f"its energy is {_ratio(mean, usual)} what its premises last had: {figures}"


def _most_premises(store: Store) -> Iterator[tuple[int, str]]:
    """A few large premises can hide the rest from the total."""
    far = f"filter ({_is_far('kwh', 'low', 'high')})"
    query = f"""select file_id, count(*) {far} / count(*) as share, min((esi_id, kwh, high)) {far}
        from compared where is_sample group by file_id having share > 0.5"""
    for file_id, share, first in store.db.execute(query).fetchall():
        found = f"{share:.0%} of its premises have {FACTOR} times, or 1/{FACTOR} of, what they last had"
        yield file_id, f"{found}. {_example(*first)}"


def _leaps(store: Store) -> Iterator[tuple[int, str]]:
    query = f"""select file_id, count(*), min((esi_id, kwh, high)) from compared
        where high >= {_IDLE_KWH} and kwh >= {_LEAP} * high group by file_id"""
    for file_id, count, first in store.db.execute(query).fetchall():
        others = f", and {count - 1:,} or more others have leapt too" if count > 1 else ""
        yield file_id, _example(*first) + others


def _example(esi_id: str, kwh: float, usual: float) -> str:
    return f"ESI ID {esi_id} has {kwh:,.3f} kWh a day, against {usual:,.3f} before"


def _ratio(kwh: float, usual: float) -> str:
    if kwh > usual:
        return f"{kwh / usual:,.0f} times"
    return f"1/{usual / abs(kwh):,.0f} of" if kwh else "0 times"


def _daily(table: str, rows: str) -> str:
    return _DAILY_KWH[table].format(ids=f"file_id, record_id from {rows}") + " and not is_deleted"


def _days_near(store: Store) -> set[str]:
    """For each file, the last stored days up to its own last, and the first one after."""
    stored, days = sorted(set(map(day_of, store.files("interval_usage")))), set()
    last_days = "select distinct max(last_day)::varchar from sampled group by file_id"
    for (last,) in store.db.execute(last_days).fetchall():
        after = bisect_right(stored, last)
        days.update(stored[max(after - _RECORDS - 1, 0) : after + 1])
    return days
