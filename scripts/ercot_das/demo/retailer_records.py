"""The invented retailer's own records, as its billing system would export them, with a few differences planted."""

from datetime import date
from pathlib import Path

from ercot_das.demo.retailer import LSE
from ercot_das.engine.resources import Resources
from ercot_das.sql import literal
from ercot_das.workspace.parquet import parquet_in

NEVER_ENROLLED = "10999989000000009"


def write(inputs: Path, first_day: date, folder: Path) -> None:
    """`inputs` has the files of the whole market. Each difference goes to a premise of its own, by its `place`."""
    folder.mkdir()
    service, usage, reads = (
        parquet_in(inputs, pattern=f"{table}*")
        for table in ("service_history", "interval_usage", "meter_reads")
    )
    day = f"date '{first_day}'"
    with Resources().connect(folder) as db:
        db.execute(f"""
            create table own as from {service} where lse = '{LSE}';
            create table usage as from {usage} semi join own using (esi_id);
            create table places as
            select esi_id, profile_id like '%NIDR%' as is_monthly,
                row_number() over (partition by is_monthly order by esi_id) + if(is_monthly, 1000, 0) as place
            from own where esi_id in (select esi_id from {service} group by 1 having count(*) = 1)
                and status = 'active' and stop_date is null and profile_id like 'RES%' and loss_code = 'A'
                and (is_monthly or esi_id in (select esi_id from usage where operating_day = {day}));
            create view periods as from own left join places using (esi_id)""")
        tables = {
            "service_history": f"""
                select * exclude (place, is_monthly) replace (
                    if(place = 2, {day} + 4, stop_date) as stop_date, if(place = 3, 'B', loss_code) as loss_code)
                from periods where place is distinct from 1
                union all select * exclude (place, is_monthly) replace ('{NEVER_ENROLLED}' as esi_id)
                from periods where place = 1""",
            "interval_usage": f"""
                select usage.* replace (int069 + if(place = 4 and operating_day = {day} and channel = 'load', 2, 0)
                    as int069)
                from usage left join places using (esi_id) where place is distinct from 1""",
            "meter_reads": f"""
                select reads.* replace (kwh + if(place = 1001 and start_date <= {day} and {day} < stop_date, 100, 0)
                    as kwh)
                from (from {reads} semi join own using (esi_id)) as reads left join places using (esi_id)""",
        }
        for name, query in tables.items():
            db.execute(f"copy (from ({query}) order by all) to {literal(folder / f'{name}.csv')}")
