"""What stands in for ERCOT's results, as the retailer would get them: a zip for each day and run, and a correction."""

from datetime import date, timedelta
from pathlib import Path

from ercot_das.demo.delivery import CUT, DUNS, dated, write_delivery
from ercot_das.demo.ercot_figures import SEGMENT, create_figures, posted_aml, proxy_days, segments
from ercot_das.demo.retailer import point_uid
from ercot_das.engine.resources import Resources

# Three weeks on, the first day's hour ending 18 is corrected to this price in one load zone.
_CORRECTED_POINT, _CORRECTED_USD = "LZ_HOUSTON", 250
_RUNS = {"initial": ("INITIAL", 1), "final": ("FINAL2", 2)}
_STAGES = "{'load': 'LSEGUNADJ', 'ndlal': 'LSEGDL', 'nlal': 'LSEGTL', 'aml': 'LSEGUFE'}"


def write(published: Path, first_day: date, folder: Path) -> None:
    folder.mkdir()
    _write_correction(first_day, folder / "RTM_SPP_price_corrections.csv")
    with Resources().connect(folder) as db:
        create_figures(db, published, first_day)
        db.execute(f"""
            create table lls as
            select *, dense_rank() over (order by run_type, stage, {SEGMENT}) as uid,
                concat_ws('_', (map {_STAGES})[stage], lse, qse, profile_id, loss_code, tdsp) as saverecorder,
                profile_id as profilecode, loss_code as losscode, tdsp as tdspcode, ufe_zone as ufezonecode
            from ({segments("mwh_at_our_rate")});
            create table dai as
            select *, dense_rank() over (order by run_type, lse, qse, settlement_point) as uid,
                concat_ws('_', 'POSTEDAML', lse, qse, settlement_point) as saverecorder
            from ({posted_aml("mwh_at_our_rate")})""")
        for day, run_type in db.execute("select distinct operating_day, run_type from dai").fetchall():
            word, channel = _RUNS[run_type]
            run, tables = f"{day:%Y%m%d}_RTM_{word}", {}
            for family in ("LLS", "DAI"):
                rows = f"from {family} where operating_day = '{day}' and run_type = '{run_type}'"
                tables[f"{family}OUTPUTHEADER"] = f"""
                    select *, uid as uid{family}outputheader, {channel} as savechannel, lse as repcode,
                        qse as qsecode, {point_uid("settlement_point")} as uidsetlpoint {rows}"""
                tables[f"{family}OUTPUTINTERVAL"] = f"""
                    select {day:%j} * 10000 + uid as uid{family}outputinterval, uid as uid{family}outputheader,
                        {CUT} {rows}"""
            write_delivery(db, folder / f"code_{run}.zip", f"{DUNS}-{{}}_CODE_RTM({run}).csv", tables)
        chosen = f"""
            select operating_day as settlementtime, weather_zone as weatherzone, proxy_rank as ordernum,
                proxy_day as proxyday, operating_day + 3 as addtime
            from ({proxy_days(published, first_day)})"""
        write_delivery(
            db, folder / "reference_extract.zip", dated(first_day + timedelta(days=9)), {"PROXYDAY": chosen}
        )


def _write_correction(day: date, file: Path) -> None:
    corrected_at = f"{day + timedelta(weeks=3):%m/%d/%Y} 15:00:00"
    header = (
        "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointType,"
        "SPPOriginal,SPPCorrected,PriceCorrectionTime,DSTFlag\n"
    )
    lines = [
        f"{day:%m/%d/%Y},18,{quarter},{_CORRECTED_POINT},LZEW,,{_CORRECTED_USD},{corrected_at},N\n"
        for quarter in (1, 2, 3, 4)
    ]
    file.write_text(header + "".join(lines), encoding="utf-8")
