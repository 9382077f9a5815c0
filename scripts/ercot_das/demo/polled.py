"""Invented ERCOT-polled sites, one of each kind. Their gas plant covers the others, so UFE stays as it was."""

from ercot_das.demo.market import Writer

CONFIGURATION = {
    "eps_sites": """
        select sites.*, tdsp, 'U1' as ufe_zone
        from (values
            ('JOINT_PLANT', 'resource', null, null), ('BATTERY_PARK', 'resource', null, null),
            ('SOLAR_HYBRID', 'resource', null, null), ('WAREHOUSE', 'resource', null, null),
            ('CITY', 'noie', polled_id(1), 'CITY'), ('RIVER_VALLEY', 'analysis_zone', null, 'RIVER_VALLEY')
        ) as sites (site_id, site_type, esi_id, area), polled_zone
    """,
    "eps_points": """
        select *, if(auxiliary_load = 'default', 0.05, null) as nameplate_mw
        from (values
            ('PLANT_POI', 'JOINT_PLANT', 'poi', 'generation', null, false, 'none'),
            ('PLANT_MILL', 'JOINT_PLANT', 'excluded_load', null, polled_id(2), false, 'none'),
            ('PARK_POI', 'BATTERY_PARK', 'poi', null, null, false, 'none'),
            ('PARK_ESR', 'BATTERY_PARK', 'esr', null, null, true, 'telemetered'),
            ('HYBRID_POI', 'SOLAR_HYBRID', 'poi', null, null, false, 'none'),
            ('HYBRID_ESR', 'SOLAR_HYBRID', 'esr', null, polled_id(3), false, 'default'),
            ('HYBRID_CLR', 'SOLAR_HYBRID', 'clr', null, polled_id(4), false, 'none'),
            ('WAREHOUSE_POI', 'WAREHOUSE', 'poi', null, null, false, 'none'),
            ('WAREHOUSE_ESS', 'WAREHOUSE', 'settlement_only_storage', null, polled_id(5), true, 'none'),
            ('CITY_TIE', 'CITY', 'poi', null, null, false, 'none'),
            ('CITY_RADIAL', 'CITY', 'radial', null, polled_id(6), false, 'none'),
            ('VALLEY_TIE', 'RIVER_VALLEY', 'poi', 'load', null, false, 'none')
        ) as points (point_id, site_id, point_type, channels, esi_id, has_wsl_treatment, auxiliary_load)
    """,
    "eps_owners": """
        select *, 'RN_' || site_id as settlement_point
        from (values
            ('JOINT_PLANT', 'JOINT_A', 'OWNER_1', 'QSE_1', 60, polled_id(7)),
            ('JOINT_PLANT', 'JOINT_B', 'OWNER_2', 'QSE_2', 40, polled_id(8)),
            ('BATTERY_PARK', 'PARK_1', 'OWNER_2', 'QSE_2', 100, polled_id(9)),
            ('SOLAR_HYBRID', 'HYBRID_1', 'OWNER_2', 'QSE_2', 100, polled_id(10)),
            ('WAREHOUSE', 'WAREHOUSE_1', 'OWNER_1', 'QSE_1', 100, polled_id(11))
        ) as owners (site_id, resource_id, resource_entity, qse, ownership_pct, esi_id)
    """,
    "eps_meters": """
        select distinct meter_id, point_id, meter_role, 'DEVICE_' || meter_id as device_id, 1000 as max_change_pct
        from polled_readings
    """,
    "eps_compensation": "select 'PLANT_POI' as point_id, 0.5 as compensation_pct",
    "eps_accumulators": "select 'WAREHOUSE' as site_id, 0.05 as opening_balance_mwh",
    "protocol_revisions": "select unnest(['NPRR995', 'NPRR1188']) as revision",
    "tlf_base_cases_polled": """
        select unnest(['CITY', 'RIVER_VALLEY']) as area,
            1 as on_peak_mw, 0.4 as off_peak_mw, 1.5 as on_peak_loss_pct, 1 as off_peak_loss_pct
    """,
    "service_history_polled": """
        select
            polled_id(n) as esi_id, 'active' as status, 'RETAILER_1' as lse, tdsp, settlement_point,
            'U1' as ufe_zone, 'BUSLRG_' || weather_zone || '_IDR_NWS_NOTOU' as profile_id, 'T' as loss_code,
            if(n in (1, 6), 'noie', 'retail') as load_type
        from range(1, 12) as numbers (n), polled_zone
    """,
}


def write(writer: Writer) -> None:
    writer.db.execute("create macro polled_id(n) as (10999991000000000 + n)::varchar")
    _create_flows(writer)
    _create_readings(writer)
    writer.db.execute("create view polled_zone as from zones order by weather_zone limit 1")
    for name, query in CONFIGURATION.items():
        writer.save(
            f"{name}.csv",
            f"select *, date '{writer.market.first_day}' as start_date from ({query}) order by all",
        )
    _write_data(writer)


def _create_flows(writer: Writer) -> None:
    """What truly flows at each point, in a column named for the point and the channel."""
    writer.db.execute("""
        create table polled_flows as
        with nets as (
            select
                operating_day, interval_number,
                if(hour between 1 and 5, 0.04, 0) as park_charging,
                if(hour between 18 and 21, 0.045, 0) - park_charging - 0.002 as park,
                if(hour between 9 and 13, 0.02, 0.001) as hybrid_storage,
                0.05 * sunshine - hybrid_storage - 0.012 as hybrid,
                if(hour between 0 and 3, 0.01, 0) as warehouse_charging,
                if(hour between 17 and 19, 0.015, 0) - warehouse_charging - 0.003 as warehouse,
                0.15 * relative as city,
                0.02 * relative as radial
            from demand
        ),
        channels as (
            select
                operating_day, interval_number,
                1.02 * (city + radial) - park - hybrid - warehouse as "PLANT_POI generation",
                0.01 as "PLANT_MILL load",
                park as "PARK_POI generation", -park as "PARK_POI load",
                park_charging + 0.002 as "PARK_ESR load", 0.002 as "PARK_ESR auxiliary",
                hybrid as "HYBRID_POI generation", -hybrid as "HYBRID_POI load",
                hybrid_storage as "HYBRID_ESR load", 0.01 as "HYBRID_CLR load",
                warehouse as "WAREHOUSE_POI generation", -warehouse as "WAREHOUSE_POI load",
                warehouse_charging as "WAREHOUSE_ESS load",
                city + 0.01 as "CITY_TIE load", 0.01 as "CITY_TIE generation", radial as "CITY_RADIAL load",
                1.2 * city as "VALLEY_TIE load"
            from nets
        )
        select
            operating_day, interval_number, split_part(name, ' ', 1) as point_id, split_part(name, ' ', 2) as channel,
            greatest(0, flow)::decimal(18, 6) as mwh
        from channels unpivot (flow for name in (columns(* exclude (operating_day, interval_number))))
    """)


def _create_readings(writer: Writer) -> None:
    """On the second day three meters lose intervals: the plant's backup, SCADA and a straight line fill in."""
    writer.db.execute(f"""
        create table polled_readings as
        select
            *, point_id || '_' || upper(meter_role) as meter_id,
            operating_day + interval 26 hours as retrieved_at,
            operating_day = date '{writer.market.first_day}' + 1 and meter_role = 'primary' and (
                point_id in ('PLANT_POI', 'CITY_TIE') and interval_number between 41 and 52
                or point_id = 'CITY_RADIAL' and interval_number between 41 and 42
            ) as is_lost
        from polled_flows, (values ('primary'), ('backup')) as roles (meter_role)
        where meter_role = 'primary' or point_id = 'PLANT_POI'
    """)


def _write_data(writer: Writer) -> None:
    interval = "operating_day, interval_number"
    retrieval = "meter_id, channel, retrieved_at, retrieved_at as received_at"
    queries = {
        "eps_readings": f"select {retrieval}, {interval}, mwh from polled_readings where not is_lost",
        "eps_retrievals": f"""
            select
                {retrieval}, operating_day::timestamp as start_time, start_time + interval 1 day as stop_time,
                sum(sum(mwh)) over (partition by meter_id, channel order by operating_day) as stop_register_mwh,
                stop_register_mwh - sum(mwh) as start_register_mwh,
                'DEVICE_' || meter_id as device_id,
                round(9.8 * chance('drift', (meter_id, operating_day))) as clock_drift_seconds
            from polled_readings group by meter_id, channel, retrieved_at, operating_day
        """,
        "eps_scada": f"""
            select point_id, channel, {interval}, round(1.002 * mwh, 6) as mwh
            from polled_flows where point_id in ('PLANT_POI', 'CITY_TIE')
        """,
        # It arrives between the initial and the final run.
        "eps_edits": f"""
            select point_id, channel, {interval}, mwh, operating_day + interval 20 days as received_at
            from polled_readings where is_lost and point_id = 'CITY_TIE'
        """,
        "eps_split_signals": f"""
            select
                'JOINT_PLANT' as site_id, resource_id, {interval},
                round(mwh * (0.3 + 0.4 * chance(resource_id, ({interval}))), 6) as mwh
            from polled_flows, (values ('JOINT_A'), ('JOINT_B')) as owners (resource_id)
            where point_id = 'PLANT_POI' and chance('signal', (resource_id, {interval})) > 0.02
        """,
    }
    for name, query in queries.items():
        writer.save(f"{name}.csv", f"{query} order by all")
