"""Invented premises and their registration."""

from collections.abc import Mapping
from datetime import timedelta
from itertools import accumulate

from ercot_das.demo.market import Writer
from ercot_das.demo.profiles import PROFILE_TYPES
from ercot_das.sql import literal

# The first premises are those that chance would leave out of a small market:
# profile type, meter type, weather sensitivity, loss code, load type.
NOTABLE = [
    ("BUSIDRRQ", "IDR", "NWS", "T", "retail"),
    ("BUSIDRRQ", "IDR", "WS", "B", "retail"),
    ("BUSIDRRQ", "IDR", "WS", "T", "noie"),
    ("BUSIDRRQ", "IDR", "NWS", "T", "blt_export"),
    ("BUSLRG", "IDR", "NWS", "B", "retail"),
    ("RESHIPV", "NIDR", "NWS", "A", "retail"),
    ("RESHIWD", "NIDR", "NWS", "A", "retail"),
    ("RESHIDG", "NIDR", "NWS", "A", "retail"),
]


def write(writer: Writer) -> None:
    _create_premises(writer)
    market = writer.market
    writer.save(
        "lse_qse.csv",
        f"""
        select 'RETAILER_' || n as lse, date '{market.registered_on}' as start_date, 'QSE_' || (n + 1) // 2 as qse
        from range(1, {market.lses + 1}) as numbers (n)
        """,
    )
    # A premise has a second period if it switched retailer during the run, or lately got an interval meter.
    writer.save(
        "service_history.parquet",
        f"""
        select
            esi_id,
            if(is_earlier or changed_on is null, date '{market.registered_on}', changed_on) as start_date,
            if(is_earlier, changed_on, null) as stop_date,
            status,
            if(is_earlier and not is_converted, former_lse, lse) as lse,
            tdsp, settlement_point, 'U1' as ufe_zone,
            concat_ws(
                '_', profile_type, weather_zone, if(is_earlier and is_converted, 'NIDR', meter_type),
                sensitivity, 'NOTOU'
            ) as profile_id,
            loss_code, load_type
        from (
            select *, false as is_earlier from premises
            union all select *, true from premises where changed_on is not null
        )
        """,
    )


def _create_premises(writer: Writer) -> None:
    market = writer.market
    writer.table(
        "notable",
        "n, its_type, its_meter, its_sensitivity, its_loss_code, its_load_type",
        [(n, *traits) for n, traits in enumerate(NOTABLE)],
    )
    exporting = {kind.name: kind.interval_count for kind in PROFILE_TYPES if kind.exports}
    consuming = {kind.name: kind.interval_count for kind in PROFILE_TYPES if not kind.exports}
    non_interval = {kind.name: kind.non_interval_count for kind in PROFILE_TYPES}
    zones = {zone: 1 / rank for rank, zone in enumerate(market.zones, 1)}
    lses = {f"RETAILER_{rank}": rank**-0.5 for rank in range(1, market.lses + 1)}
    writer.db.execute(f"""
        create table premises as
        with drawn as (
            select
                n,
                (10999990000000001 + n)::varchar as esi_id,
                its_type is null as is_ordinary,
                coalesce(its_meter, if(chance('meter', n) < {market.non_interval_share}, 'NIDR', 'IDR')) as meter_type,
                coalesce(its_type, case
                    when meter_type = 'NIDR' then {_draw("type", non_interval)}
                    when chance('exports', n) < {market.export_share} then {_draw("type", exporting)}
                    else {_draw("type", consuming)}
                end) as profile_type,
                coalesce(its_sensitivity, if(meter_type = 'IDR', 'WS', 'NWS')) as sensitivity,
                coalesce(its_loss_code, {_draw("code", {"A": 70, "B": 15, "C": 7, "D": 5, "E": 3})}) as loss_code,
                coalesce(its_load_type, 'retail') as load_type,
                {_draw("zone", zones)} as weather_zone,
                {_draw("lse", lses)} as lse,
                {_draw("former lse", lses)} as former_lse,
                if(is_ordinary and chance('status', n) < 0.004, 'de_energized', 'active') as status,
                0.4 + 1.2 * chance('size', n) as size,
                is_ordinary and meter_type = 'IDR' and chance('silent', n) < {market.silent_share} as is_silent,
                is_silent and n % 2 = 0 as is_converted,
                case
                    when is_converted then date '{market.first_day - timedelta(days=10)}'
                    when is_ordinary and chance('switch', n) < 0.005 then date '{market.first_day}' + (n % 7)::int
                end as changed_on
            from range({market.premises}) as numbers (n)
            left join notable using (n)
        )
        select *, right(profile_type, 2) in ('PV', 'WD', 'DG') as exports
        from drawn inner join zones using (weather_zone)
        order by n
    """)


def _draw(what: str, weights: Mapping[str, float]) -> str:
    """SQL that picks one of the names for the premise `n`, each as often as its weight says."""
    total = sum(weights.values())
    bounds = ", ".join(str(bound / total) for bound in list(accumulate(weights.values()))[:-1])
    names = ", ".join(map(literal, weights))
    return f"[{names}][1 + len(list_filter([{bounds}]::double[], lambda bound: bound <= chance({literal(what)}, n)))]"
