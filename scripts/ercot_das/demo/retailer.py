"""What one retailer of the invented market gets from ERCOT before ERCOT settles, in ERCOT's layouts.

docs/retailer.md starts from these files.
"""

from collections.abc import Mapping
from pathlib import Path

import duckdb
import xlsxwriter

from ercot_das.demo.delivery import CUT, DUNS, dated, write_delivery
from ercot_das.demo.market import ZONES, Market, widen
from ercot_das.engine.resources import Resources
from ercot_das.sql import escape_glob, literal
from ercot_das.workspace.parquet import parquet_in, read_mart

LSE = "RETAILER_2"
_POINTS = sorted({settlement_point for _, settlement_point, _ in ZONES.values()})
_WEATHER_ZONES = {
    "Coast": "COAST",
    "East": "EAST",
    "FarWest": "FWEST",
    "North": "NORTH",
    "NorthCentral": "NCENT",
    "SouthCentral": "SCENT",
    "Southern": "SOUTH",
    "West": "WEST",
}
# From an hour's position in its day, `hour_number`, to ERCOT's hour ending and flag.
_HOURS = "max(hour_number) over (partition by operating_day)"
_HOUR_ENDING = f"hour_number + if(hour_number > 2, 24 - {_HOURS}, 0)"
_DST_FLAG = f"if({_HOURS} = 25 and hour_number = 3, 'Y', 'N')"


def point_uid(settlement_point: str) -> str:
    return f"10 + list_position({_POINTS}, {settlement_point})"


def write(market: Market, inputs: Path, run: Path, folder: Path) -> None:
    """`inputs` has the files of the whole market, and `run` a run of it, for the loss factors."""
    folder.mkdir()
    with Resources().connect(folder) as db:
        for table in ("service_history", "interval_usage", "meter_reads", "load_profiles"):
            db.execute(f"create view {table} as from {parquet_in(inputs, pattern=f'{table}*')}")
        for table in ("lse_qse", "temperatures", "prices", "admin_fee_rates", "customers"):
            file = literal(f"{escape_glob(inputs)}/{table}.csv")
            db.execute(f"create view {table} as from read_csv({file}, hive_partitioning = false)")
        db.execute(f"""
            create table own as from service_history where lse = '{LSE}';
            create table premises as select esi_id, 5000 + dense_rank() over (order by esi_id) as uidesiid
                from own group by esi_id;
            copy (from lse_qse where lse = '{LSE}') to {literal(folder / "lse_qse.csv")};
            copy customers to {literal(folder / "customers.csv")};
            copy admin_fee_rates to {literal(folder / "admin_fee_rates.csv")}""")
        _write_extracts(db, market, folder)
        _write_workbooks(db, run, folder)
        _write_reports(db, folder)


def _company(code: str) -> str:
    return f"'INVENTED ' || replace({code}, '_', ' ') || ' LLC'"


def _write_extracts(db: duckdb.DuckDBPyConnection, market: Market, folder: Path) -> None:
    name = dated(market.last_day)
    since = f"date '{market.registered_on}'"
    since = f"{since} as starttime, {since} as addtime, {since} as lstime"
    stop = "stop_date - interval 1 second as stoptime"
    reference = {
        "REP": f"select lse as repcode, {_company('lse')} as repname, {since} from lse_qse",
        "QSE": f"select distinct qse as qsecode, {_company('qse')} as qsename, {since} from lse_qse",
        "TDSP": f"""select tdsp as tdspcode, {_company("tdsp")} as tdspname, {since},
            999999900 + row_number() over (order by tdsp) as dunsnumber from own group by tdsp""",
        "SETTLEMENTPOINT": f"""select {point_uid("name")} as uidsetlpoint, name as setlpointcode, {since}
            from unnest({_POINTS}) as points (name)""",
        "STATIONSERVICEHIST": f"""select distinct 'STN' || uidsetlpoint as stationcode, {since},
                ufezonecode, uidsetlpoint
            from (select ufe_zone as ufezonecode, {point_uid("settlement_point")} as uidsetlpoint from own)""",
        "UFEZONE": "select distinct ufe_zone as ufezonecode, 'ERCOT' as ufezonename from own",
    }
    esi_ids = {
        "ESIID": f"select uidesiid, esi_id as esiid, {since} from premises",
        "ESIIDSERVICEHIST": f"""
            select uidesiid, 'ELE' as servicecode, start_date as starttime, {stop}, lse as repcode,
                'STN' || ({point_uid("settlement_point")}) as stationcode, profile_id as profilecode,
                loss_code as losscode, date '{market.registered_on}' as addtime, tdsp as tdspcode,
                'ERCOT' as regioncode, upper(status[1]) as status
            from own join premises using (esi_id)""",
        "ESIIDUSAGE": f"""
            select uidesiid, start_date as starttime, {stop}, metertype, total, received_at as addtime,
                received_at as timestamp
            from meter_reads unpivot (total for metertype in (kwh as KH, generation_kwh as KG))
            join premises using (esi_id)""",
    }
    usage = f"""
        select row_number() over (order by received_at, esi_id, operating_day, channel) as uidamsinterval, uidesiid,
            if(channel = 'load', 4, 1) as uidamsdatatype, received_at as lstime, {CUT}
        from interval_usage join premises using (esi_id)"""
    write_delivery(db, folder / "reference_extract.zip", name, reference)
    write_delivery(db, folder / "esiid_extract.zip", f"{DUNS}-{name}", esi_ids)
    write_delivery(db, folder / "ams_extract.zip", f"{DUNS}-{name}", {"AMSINTERVAL": usage})


def _write_workbooks(db: duckdb.DuckDBPyConnection, run: Path, folder: Path) -> None:
    def numbered(prefix: str) -> str:
        return ", ".join(f"int{number:03}::double as {prefix}{number}" for number in range(1, 101))

    profiles = f"""
        select profile_type || '_' || weather_zone as PType_WZ, operating_day as Date, {numbered("int_kWh")}
        from load_profiles where PType_WZ in (select regexp_extract(profile_id, '^[^_]*_[^_]*') from own)"""
    _write_workbook(db, folder / "Backcasted-Load-Profiles.xlsx", {"Profiles": profiles})

    factors = f"{read_mart(run, 'fct_loss_factor_intervals')} where basis = 'actual'"
    wide = f"({widen('factor_type, tdsp, loss_code, operating_day', 'loss_factor', factors)})"
    days = f"operating_day as STARTTIME, {numbered('INTV')} from {wide} where factor_type ="
    sheets = {
        "ACTUAL_TLF": f"select 'ACTLOSSFACT' as SAVERECORDER, {days} 'TLF'",
        "ACTUAL_DLF": f"""select {_company("tdsp")} as TDSPNAME, loss_code as LOSSCODE,
            'ACTDISTLOSSFACT' as SAVERECORDER, {days} 'DLF'""",
    }
    _write_workbook(db, folder / "Historical-Loss-Factors.xlsx", sheets)


def _write_workbook(db: duckdb.DuckDBPyConnection, path: Path, sheets: Mapping[str, str]) -> None:
    with xlsxwriter.Workbook(path, {"default_date_format": "mm/dd/yyyy"}) as workbook:
        for title, query in sheets.items():
            sheet, rows = workbook.add_worksheet(title), db.sql(f"{query} order by all")
            for number, row in enumerate([rows.columns, *rows.fetchall()]):
                sheet.write_row(number, 0, row)


def _write_reports(db: duckdb.DuckDBPyConnection, folder: Path) -> None:
    # The report has all eight zones, and the market may have fewer. The others get the mean.
    zones = ", ".join(
        f"coalesce(max(temperature_f) filter (weather_zone = '{zone}'), round(avg(temperature_f), 1)) as {column}"
        for column, zone in _WEATHER_ZONES.items()
    )
    reports = {
        "WEATHERNP4722.csv": f"""
            select operating_day as DeliveryDate, printf('%02d:00', {_HOUR_ENDING}) as HourEnding, {zones},
                {_DST_FLAG} as DSTFlag
            from temperatures group by operating_day, hour_number order by operating_day, hour_number""",
        "SPPHLZNP6905.csv": f"""
            select operating_day as DeliveryDate, {_HOUR_ENDING} as DeliveryHour,
                (number - 1) % 4 + 1 as DeliveryInterval, settlement_point as SettlementPointName,
                'LZEW' as SettlementPointType, price as SettlementPointPrice, {_DST_FLAG} as DSTFlag
            from (select *, name[4:]::int as number, (number + 3) // 4 as hour_number
                  from prices unpivot (price for name in (columns('^int'))))
            where settlement_point in {_POINTS}
            order by operating_day, number, settlement_point""",
    }
    for name, query in reports.items():
        db.execute(f"copy ({query}) to {literal(folder / name)} (dateformat '%m/%d/%Y')")
