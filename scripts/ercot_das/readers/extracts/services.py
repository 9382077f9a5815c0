"""The extract's service history. A premise's zones are its station's, so a period splits where they change.

Every piece of a period has the period's `version_id`: its start and its ADDTIME.
"""

from collections.abc import Iterator

from ercot_das.readers.extracts import common
from ercot_das.readers.extracts.layouts import ErcotTable
from ercot_das.readers.kit.records import Records, Source, Turn

_SOURCE_TIME = "SRC_ADDTIME|ADDTIME"
_CODES = {
    "lse": "REPCODE",
    "tdsp": "TDSPCODE",
    "station": "STATIONCODE",
    "profile_id": "PROFILECODE",
    "loss_code": "LOSSCODE",
}
_TIMES = {"start_date": "STARTTIME", "stop_date": "STOPTIME", "received_at": "ADDTIME"}
_NAMES = _CODES | _TIMES | {"status": "STATUS"}
_PIECE = "esi_id, start_date, stop_date, settlement_point, ufe_zone, version_id"


def read_stations(source: Source) -> Iterator[Records]:
    times, text = common.Times(source, "STARTTIME", "ADDTIME"), source.text
    query = f"""
        select {text("STATIONCODE")} as station, {times.stamp("STARTTIME")} as start_date,
            {text("UFEZONECODE")} as ufe_zone, {text("CMZONECODE")} as load_zone,
            {text("UIDSETLPOINT")} as settlement_point_uid, {times.stamp("ADDTIME")} as received_at,
            source_line, fault, content
        from {source.rows}"""
    yield Records("extract_stations", query, _NAMES | {"ufe_zone": "UFEZONECODE"})
    changed = f"""(select station, min(source_line) as source_line, max(received_at) as received_at
        from {source.this_file("extract_stations")} group by station)"""
    yield from _restated(source, changed)
    unnamed = f"""select count(distinct station) from {source.this_file("extract_stations")}
        anti join {common.settlement_point_names(source)} using (settlement_point_uid)
        where settlement_point_uid is not null"""
    if count := source.value(unnamed):
        source.remarks.notes.append(
            f"{count:,} with no name for the settlement point, so CMZONECODE stands in and prices will not join. "
            "Load the SETTLEMENTPOINT table of the reference extract"
        )


def _restated(source: Source, stations: str) -> Iterator[Records]:
    """The periods of the premises that were loaded before these stations changed."""
    services = f"""(
        select services.* replace (changed.source_line as source_line,
            greatest(services.received_at, changed.received_at) as received_at)
        from {source.current("extract_services", "esi_id, start_date")} as services
        join {stations} as changed using (station))"""
    unchanged = " and ".join(f"new.{name} is not distinct from old.{name}" for name in _PIECE.split(", "))
    stored = source.current("service_history", "esi_id, start_date")
    pieces = f"from ({_pieces(source, services)}) as new anti join {stored} as old on {unchanged}"
    yield Records("service_history", f"{pieces} where not is_deleted", _NAMES)
    yield Records("service_history", _stale_pieces(source, services))


def read_services(source: Source) -> Iterator[Records]:
    times, text = common.Times(source, "STARTTIME", "STOPTIME", "ADDTIME"), source.text
    codes = ", ".join(f"{text(name)} as {column}" for column, name in _CODES.items())
    lacking = " ".join(f"when {text(name)} is null then '{name} is empty'" for name in _CODES.values())
    status = f"upper({text('STATUS')})"
    query = f"""
        select {text("UIDESIID")} as uid, {codes}, {text("MRECODE")} as mre, {times.stamp("STARTTIME")} as start_date,
            {times.stop("STOPTIME")} as stop_date, {times.stamp("ADDTIME")} as received_at,
            {_version(times, "ADDTIME")} as version_id,
            case {status} when 'A' then 'active' when 'D' then 'de_energized' when 'I' then 'inactive'
                else {status} end as status,
            case when upper({text("REGIONCODE")}) in ('SPP', 'SERC', 'WSCC', 'WECC', 'MISO')
                then 'outside ERCOT' end as left_out,
            source_line, content, coalesce(fault, case when {status} = 'A' then case {lacking} end end) as fault
        from {source.rows}"""
    yield Records("extract_services", common.with_esi_id(source, query), _NAMES)
    services = source.this_file("extract_services")
    yield Records("service_history", _pieces(source, services), _NAMES)
    yield Records("service_history", _stale_pieces(source, services))


def read_deletes(source: Source) -> Iterator[Records]:
    times = common.Times(source, "STARTTIME", _SOURCE_TIME, common.DELETED_AT)
    query = f"""
        select {source.text("UIDESIID")} as uid, {times.stamp("STARTTIME")} as start_date,
            {_version(times, _SOURCE_TIME)} as version_id, {times.deletion(_SOURCE_TIME)}
        from {source.rows}"""
    yield Records("extract_services", common.with_esi_id(source, query), _NAMES)
    query = f"""
        select esi_id, version_id, is_deleted, received_at::timestamptz as received_at, source_line,
            unnest(list_distinct([gone.start_date] || coalesce(starts, []))) as start_date
        from {source.this_file("extract_services")} as gone
        left join (select esi_id, version_id, list(start_date) as starts
            from {source.stored("service_history")}
                   semi join {source.this_file("extract_services")} using (esi_id, version_id) group by all)
            using (esi_id, version_id)"""
    yield Records("service_history", _numbered(query))


def renamed(source: Source) -> Iterator[Records]:
    """Each version of a period again, if it was stored before its settlement point had its present name.

    It keeps its time of receipt, so it replaces the nameless version at every as-of time, and no other.
    """
    names = f"(select point_name from {common.settlement_point_names(source)})"
    unnamed = f"""(
        from {source.stored("service_history")}
        semi join (from {source.stored("service_history")} where settlement_point not in {names})
            using (esi_id, start_date)
        qualify row_number() over (partition by esi_id, start_date, received_at order by record_id desc) = 1)"""
    query = f"""
        select old.* exclude (file_id, record_id) replace (zones.settlement_point as settlement_point,
            old.received_at::timestamptz as received_at, 1 as source_line),
            row_number() over (order by old.record_id) as ordinal
        from {unnamed} as old
        join (select distinct esi_id, version_id, station from {source.stored("extract_services")}
              where not is_deleted) using (esi_id, version_id)
        join {_zones(source)} as zones using (station)
        where not old.is_deleted and old.settlement_point not in {names} and zones.settlement_point in {names}
            and coalesce(zone_start <= old.start_date, true) and coalesce(old.start_date < zone_stop, true)"""
    yield Records("service_history", query)
    # Two settlement points may share a CMZONECODE, so a period may only now turn out to split.
    every = (
        f"(select distinct station, 1 as source_line, null::timestamp as received_at from {_zones(source)})"
    )
    yield from _restated(source, every)


def _version(times: common.Times, added: str) -> str:
    return f"concat({times.clock('STARTTIME')}::date, '@', {times.clock(added)})"


def _numbered(query: str) -> str:
    return f"select *, row_number() over (order by source_line, esi_id, start_date) as ordinal from ({query})"


def _zones(source: Source) -> str:
    """Each station's zones from one change to the next. The first reach back, and the last stay open."""
    # One edition of the table lacks UIDSETLPOINT, and must not undo what the other has said.
    known = f"""(select station, load_zone, arg_max(settlement_point_uid, (received_at, record_id)) as known_uid
        from {source.stored("extract_stations")} group by all)"""
    named = f"""(
        select *, coalesce(point_name, load_zone, settlement_point_uid) as settlement_point
        from (select * replace (coalesce(settlement_point_uid, known_uid) as settlement_point_uid)
              from {source.current("extract_stations", "station, start_date")}
              left join {known} using (station, load_zone))
        left join {common.settlement_point_names(source)} using (settlement_point_uid))"""
    return f"""(
        select station, settlement_point, ufe_zone, lead(start_date) over history as zone_stop,
            if(row_number() over history > 1, start_date, null) as zone_start
        from (from {named}
              qualify (settlement_point, ufe_zone) is distinct from
                  lag((settlement_point, ufe_zone)) over (partition by station order by start_date))
        window history as (partition by station order by start_date))"""


def _pieces(source: Source, services: str) -> str:
    """A premise that is not active has no retailer. With no zone or profile either, it has no period."""
    is_void = "status <> 'active' and (tdsp || ufe_zone || profile_id || loss_code) is null"
    return _numbered(f"""
        select esi_id, greatest(start_date, zone_start) as start_date, least(stop_date, zone_stop) as stop_date,
            status, coalesce(lse, 'NONE') as lse, tdsp, settlement_point, ufe_zone, profile_id, loss_code, mre,
            received_at::timestamptz as received_at, source_line,
            {is_void} as is_deleted, if({is_void}, null, version_id) as version_id,
            case when status = 'active' and ufe_zone is null then 'station ' || services.station
                || ' is in no STATIONSERVICEHIST table. Load the extract that has it' end as fault,
            concat_ws(',', esi_id, start_date, stop_date, status, lse, tdsp, services.station) as content
        from {services} as services
        left join {_zones(source)} as zones on services.station = zones.station
            and coalesce(zone_start < stop_date, true) and coalesce(start_date < zone_stop, true)""")


def _stale_pieces(source: Source, services: str) -> str:
    """Deletes the later pieces of an earlier version of a period, where the new version has none."""
    return _numbered(f"""
        select distinct old.esi_id, old.start_date, old.version_id, true as is_deleted,
            new.received_at::timestamptz as received_at, new.source_line
        from (from {source.current("service_history", "esi_id, start_date")}
              where not starts_with(version_id, start_date::varchar)) as old
        join {services} as new on old.esi_id = new.esi_id and old.received_at <= new.received_at
            and starts_with(old.version_id, new.start_date || '@')
        anti join ({_pieces(source, services)}) as kept on kept.esi_id = new.esi_id
            and kept.version_id = new.version_id and kept.start_date = old.start_date""")


_REQUIRED = "UIDESIID STARTTIME STOPTIME REPCODE STATIONCODE PROFILECODE LOSSCODE TDSPCODE STATUS"
_SERVICES = ErcotTable("ESIIDSERVICEHIST", _REQUIRED, "ntd[de].{4}[de].{5}t.{3}")
_STATIONS = ErcotTable("STATIONSERVICEHIST", "STATIONCODE STARTTIME UFEZONECODE", "[nt]d[de]t[nte][de].[ne]?")
_DELETES = ErcotTable("ESIIDSERVICEHIST_DELETE", "UIDESIID SERVICECODE STARTTIME SRC_ADDTIME", "ntd[de]d")
LAYOUTS = (
    _STATIONS.layout(read_stations, Turn.LOOKUPS),
    _SERVICES.layout(read_services, Turn.REGISTRATION),
    _DELETES.layout(read_deletes, Turn.DELETES),
)
