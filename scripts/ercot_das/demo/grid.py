"""The invented grid: loss inputs, prices, a DC tie, and generation that covers the load with a little UFE."""

from ercot_das.demo.market import Writer
from ercot_das.demo.usage import PEAK_EXPORT_KWH

# About what the loss inputs below come to, plus UFE.
LOSS_ALLOWANCE = 1.075
# The loss equations take the load of all ERCOT, of which this market is a sample.
AVERAGE_SYSTEM_MWH = 12_500


def write(writer: Writer) -> None:
    writer.db.execute(f"""
        create table demand as
        with sizes as (
            select profile_type, weather_zone, sum(size) as size, sum(if(exports, size, 0)) as export_size
            from premises where status = 'active' group by all
        ),
        summed as (
            select
                operating_day, interval_number, hour, sunshine,
                sum(size * kwh - export_size * {PEAK_EXPORT_KWH} * sunshine) / 1000 as mwh
            from profile_intervals inner join sizes using (profile_type, weather_zone)
            where {writer.in_run}
            group by all
        )
        select *, avg(mwh) over () as mean_mwh, mwh / mean_mwh as relative from summed
    """)
    _write_loss_inputs(writer)
    _write_supply(writer)
    writer.save_wide(
        "prices.csv",
        "settlement_point, operating_day",
        "round(12 + 18 * relative ** 3 + 6 * chance(settlement_point, (operating_day, interval_number)), 2)",
        "demand, (select settlement_point from zones union values ('DC_EXPORT'), ('LZ_WEST'))",
    )
    writer.save(
        "admin_fee_rates.csv",
        f"select date '{writer.market.registered_on}' as start_date, 0.6 as fee_usd_per_mwh",
    )


def _write_loss_inputs(writer: Writer) -> None:
    start_date = f"date '{writer.market.registered_on}' as start_date"
    writer.save_wide(
        "system_load.csv",
        "operating_day, basis",
        f"round({AVERAGE_SYSTEM_MWH} * relative * (1 + error * (2 * chance(basis, operating_day) - 1)), 3)",
        "demand, (values ('actual', 0), ('forecast', 0.03)) as bases (basis, error)",
    )
    writer.save(
        "tlf_base_cases.csv",
        f"""
        select
            'ERCOT' as area, {start_date},
            62000 as on_peak_mw, 40000 as off_peak_mw, 2.3 as on_peak_loss_pct, 1.7 as off_peak_loss_pct
        """,
    )
    writer.save(
        "dlf_coefficients.csv",
        f"""
        select
            tdsp, loss_code, {start_date},
            round(f1 + 0.004 * chance('f1', tdsp), 4) as f1, 0.004 as f2, 0.012 as f3, {AVERAGE_SYSTEM_MWH} as aal_mwh
        from
            (select distinct tdsp from zones),
            (values ('A', 0.034), ('B', 0.018), ('C', 0.022), ('D', 0.026), ('E', 0.03)) as codes (loss_code, f1)
        order by all
        """,
    )


def _write_supply(writer: Writer) -> None:
    writer.db.execute(f"""
        create view supply as
        select
            operating_day, interval_number,
            0.02 * mean_mwh as import,
            0.01 * mean_mwh as export,
            if(hour between 1 and 5, 0.03 * mean_mwh, 0) as wsl,
            if(hour between 18 and 21, 0.035 * mean_mwh, 0) as battery,
            0.25 * mean_mwh * sunshine as solar,
            mean_mwh * (0.1 + 0.2 * chance('wind', operating_day)) as wind,
            {LOSS_ALLOWANCE} * mwh + export + wsl - import - battery - solar - wind as gas
        from demand
    """)
    writer.save_wide(
        "generation.csv",
        "resource_id, operating_day, flow, resource_entity, qse, settlement_point, ufe_zone",
        "round(mwh, 6)",
        """(
            select
                *, upper(if(unit = 'wsl', 'battery', unit)) || '_1' as resource_id,
                if(unit = 'wsl', 'wsl', 'generation') as flow,
                if(unit = 'gas', 'OWNER_1', 'OWNER_2') as resource_entity,
                'QSE_1' as qse, 'RN_' || resource_id as settlement_point, 'U1' as ufe_zone
            from supply unpivot (mwh for unit in (gas, wind, solar, battery, wsl))
        )""",
    )
    writer.save_wide(
        "dc_tie_schedules.csv",
        "tie, qse, direction, operating_day, lse, ufe_zone",
        "round(mwh, 6)",
        """(
            select *, 'DC_' || upper(direction) as tie, 'QSE_1' as qse, 'TRADER_1' as lse, 'U1' as ufe_zone
            from supply unpivot (mwh for direction in (import, export))
        )""",
    )
