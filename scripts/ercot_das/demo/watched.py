"""Four invented shops of the demo's retailer, each of which goes wrong in one way that the watch list knows."""

from ercot_das.demo.market import Writer, each_interval
from ercot_das.demo.retailer import LSE

# The ESI IDs are beyond those of any market's own premises.
ZERO, SPIKE, ESTIMATED, DE_ENERGIZED = (str(10999997000000001 + number) for number in range(4))


def write(writer: Writer) -> None:
    """A shop takes 1 kWh in each interval, until its trouble starts on one of the settled days."""
    market = writer.market
    writer.db.execute(f"""
        create table shops as
        select esi_id, date '{market.first_day}' + first as first_day, date '{market.first_day}' + last as last_day, kwh
        from (
            values ('{ZERO}', 4, 6, 0), ('{SPIKE}', 1, 1, 25), ('{ESTIMATED}', 0, 6, null), ('{DE_ENERGIZED}', 5, 6, 1)
        ) as planted (esi_id, first, last, kwh)""")
    writer.save(
        "service_history_shops.parquet",
        f"""
        select
            esi_id, if(is_off, first_day, date '{market.registered_on}') as start_date,
            if(esi_id = '{DE_ENERGIZED}' and not is_off, first_day, null) as stop_date,
            if(is_off, 'de_energized', 'active') as status, '{LSE}' as lse, tdsp, settlement_point, 'U1' as ufe_zone,
            'BUSMEDLF_NCENT_IDR_WS_NOTOU' as profile_id, 'A' as loss_code, 'retail' as load_type
        from shops, zones, (values (false), (true)) as periods (is_off)
        where weather_zone = 'NCENT' and (esi_id = '{DE_ENERGIZED}' or not is_off) order by all
        """,
    )
    writer.save(
        "interval_usage_shops.parquet",
        f"""
        select
            esi_id, operating_day, 'load' as channel, operating_day + 1 + interval 6 hours as received_at,
            {each_interval(lambda number, _: f"if({number} <= interval_count, each_kwh, null)::decimal(18, 4)")}
        from (select *, if(operating_day between first_day and last_day, kwh, 1) as each_kwh from shops, days)
        where operating_day between date '{market.usage_start}' and date '{market.last_day}' and each_kwh is not null
        order by all
        """,
    )
    # So that none of them is missing consumption when the demo reports.
    writer.save(
        "meter_reads_shops.parquet",
        f"""select esi_id, date '{market.last_day}' + 30 as start_date, start_date + 20 as stop_date, 1920.0 as kwh,
            null::double as generation_kwh, stop_date + interval 30 hours as received_at
        from shops where esi_id != '{DE_ENERGIZED}'""",
    )
