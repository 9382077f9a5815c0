"""An invented market's files as they arrive: a delivery a day, with late revisions and switches of retailer."""

import shutil
from collections.abc import Iterator
from datetime import date
from pathlib import Path

from ercot_das.clock import days_between
from ercot_das.demo import grid, premises, profiles, usage, weather
from ercot_das.demo.market import Market, Writer
from ercot_das.engine.resources import Resources
from ercot_das.sql import literal

FILES_A_DAY = 8
_LATEST_REVISION_DAYS = 5
# Each day, one premise in this many switches retailer, and a fifth of those are de-energized as they do.
_SWITCH_ONE_IN = 2_000


def deliveries(market: Market, folder: Path) -> Iterator[Path]:
    """A folder for each day of usage, which lasts until the next is asked for. The first also has all else."""
    files = folder / "files"
    files.mkdir(parents=True)
    with Resources().connect(folder) as db:
        writer = Writer(db, market, files)
        for part in (weather, profiles, premises, grid):
            part.write(writer)
        db.execute(f"create table prices as from {literal(files / 'prices.csv')}")
        db.execute(f"create table periods as from {literal(files / 'service_history.parquet')}")
        db.execute(f"create table reads as {usage.meter_reads(writer)}")
        for day in days_between(market.usage_start, market.last_day):
            _write_usage(writer, day)
            _write_switches(writer, day)
            writer.save("prices.csv", f"from prices where operating_day = '{day}'")
            closed = "<=" if day == market.usage_start else "="
            writer.save("meter_reads.parquet", f"from reads where stop_date {closed} '{day}'")
            yield files
            shutil.rmtree(files)
            files.mkdir()


def _write_usage(writer: Writer, day: date) -> None:
    db, sent, tomorrow = writer.db, f"({usage.interval_usage(writer, day)})", f"date '{day}' + 1"
    db.execute(f"""copy (from {sent} where received_at < {tomorrow} + 1) to {literal(writer.folder / "usage")}
        (format parquet, filename_pattern 'interval_usage_{{i}}',
         row_group_size {max(2048, min(100_000, writer.market.premises // FILES_A_DAY))},
         row_groups_per_file {max(1, writer.market.premises // FILES_A_DAY // 100_000)})""")
    revised = f"""select * replace (received_at - to_days(20 - delay) as received_at)
        from (select *, 1 + (hash(esi_id) % {_LATEST_REVISION_DAYS})::int as delay from {sent})
        where received_at > {tomorrow} + 1"""
    db.execute(
        f"create table if not exists revisions as from ({revised}) limit 0; insert into revisions {revised}"
    )
    writer.save(
        "interval_usage_revised.parquet",
        f"select * exclude (delay) from revisions where operating_day + delay = '{day}'",
    )
    db.execute(f"delete from revisions where operating_day + delay = '{day}'")


def _write_switches(writer: Writer, day: date) -> None:
    switching = f"""periods semi join (from premises where changed_on is null and is_ordinary
        and n % {_SWITCH_ONE_IN} = {(day - writer.market.usage_start).days}) using (esi_id)"""
    writer.save(
        "service_history_switches.parquet",
        f"""select * replace (date '{day}' as stop_date) from {switching}
        union all
        select * replace (date '{day}' as start_date, 'RETAILER_1' as lse,
            if(hash(esi_id) % 5 = 0, 'de_energized', status) as status) from {switching}""",
    )
