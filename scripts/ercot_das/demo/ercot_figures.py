"""Invented figures that stand in for ERCOT's: one retailer's rows of the demo's runs, with differences planted."""

from datetime import date
from pathlib import Path

import duckdb

from ercot_das.demo.market import widen
from ercot_das.demo.retailer import LSE
from ercot_das.engine.resources import Resources
from ercot_das.sql import literal
from ercot_das.workspace.parquet import read_mart

RUNS = ("initial", "final")
SEGMENT = "qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp"

# Each is planted in the retailer's largest segment of a day, and carried through the stages that follow:
# run type, day of the week of the demo, first and last interval, first stage (1 to 4), MWh added.
PLANTED = """
    ('initial', 1, 69, 72, 1, 0.002),
    ('initial', 2, 1, 96, 2, 0.0001),
    ('final', 4, 100, 100, 3, -0.0005),
    ('final', 5, 33, 34, 4, 0.001),
    ('final', 6, 1, 96, 1, 0.000005) -- within the tolerance
"""
# On the last day, the final run has that segment under another load zone.
MOVED = "run_type = 'final' and day_number = 7 and is_largest"


def write(published: Path, first_day: date, folder: Path) -> None:
    """`published` has a run named after each of `RUNS`."""
    folder.mkdir()
    for run in RUNS:
        write_market_totals(published / run, folder / f"market_totals_{run}.csv")
    with Resources().connect(folder) as db:
        create_figures(db, published, first_day)
        files = {
            "ercot_segments.parquet": segments("mwh"),
            "ercot_aml.parquet": posted_aml("mwh"),
            "ercot_proxy_days.csv": proxy_days(published, first_day),
        }
        for name, query in files.items():
            db.execute(f"copy ({query} order by all) to {literal(folder / name)}")


def write_market_totals(run: Path, file: Path) -> None:
    """What ERCOT would post about a market's run."""
    zones, categories = read_mart(run, "fct_ufe_intervals"), read_mart(run, "fct_ufe_category_intervals")
    totals = f"""(
        select *, 'ufe' as determinant, ufe_mwh as mwh from {zones}
        union all by name select *, 'aml' as determinant, generation_mwh - unallocated_mwh as mwh from {zones}
        union all by name select *, 'load_' || lower(ufe_category) as determinant, load_mwh as mwh from {categories}
    ) cross join (select run_type from {read_mart(run, "dim_runs")})"""
    with Resources().connect(file.parent) as db:
        db.execute(
            f"copy ({widen('operating_day, run_type, ufe_zone, determinant', 'mwh', totals)}) to {literal(file)}"
        )


def create_figures(db: duckdb.DuckDBPyConnection, published: Path, first_day: date) -> None:
    """The table `figures`. `mwh_at_our_rate` has no difference planted in the rate of UFE."""
    runs = " union all ".join(
        f"from {read_mart(published / run, 'fct_load_segment_intervals')}" for run in RUNS
    )
    db.execute(f"""
        create table figures as
        with ours as (
            select
                run_id as run_type, operating_day, interval_number, {SEGMENT},
                operating_day - date '{first_day}' + 1 as day_number,
                [sum(load_mwh), sum(ndlal_mwh), sum(nlal_mwh), sum(aml_mwh)] as stage_mwh
            from ({runs}) where lse = '{LSE}' group by all
        ),
        sized as (
            select *, sum(stage_mwh[1]) over (partition by run_type, operating_day, {SEGMENT}) as day_mwh from ours
        ),
        marked as (
            select *, day_mwh = max(day_mwh) over (partition by run_type, operating_day) as is_largest from sized
        )
        select
            marked.* replace (if({MOVED}, 'LZ_WEST', settlement_point) as settlement_point),
            ['load', 'ndlal', 'nlal', 'aml'][stage_number] as stage,
            stage_mwh[stage_number] + coalesce(added_mwh, 0) as mwh,
            case when stage_number < 4 or added_mwh is null then mwh
                else stage_mwh[4] + (if(its_stage < 4, added_mwh, 0) * stage_mwh[4] / stage_mwh[3])::decimal(18, 9)
            end as mwh_at_our_rate
        from marked cross join range(1, 5) as stages (stage_number)
        left join (values {PLANTED}) as planted (its_type, its_day, its_first, its_last, its_stage, added_mwh)
            on is_largest and run_type = its_type and day_number = its_day
            and interval_number between its_first and its_last and stage_number >= its_stage
    """)


def proxy_days(published: Path, first_day: date) -> str:
    """On the first day, COAST has its second and third proxy days the other way round."""
    return f"""
        select
            operating_day, weather_zone, proxy_day,
            if(operating_day = date '{first_day}' and weather_zone = 'COAST' and proxy_rank > 1,
                5 - proxy_rank, proxy_rank) as proxy_rank
        from {read_mart(published / RUNS[-1], "rpt_proxy_days")}"""


def posted_aml(mwh: str) -> str:
    """A column of `figures`, summed as ERCOT posts it."""
    key = "operating_day, run_type, lse, qse, settlement_point"
    summed = (
        f"(select {key}, interval_number, sum({mwh}) as mwh from figures where stage = 'aml' group by all)"
    )
    return widen(key, "mwh", summed)


def segments(mwh: str) -> str:
    return widen(f"operating_day, run_type, stage, {SEGMENT}", mwh, "figures")
