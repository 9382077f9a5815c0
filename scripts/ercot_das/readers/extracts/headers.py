"""What a row of ERCOT's results is: its header's codes, determinant and run, in our words."""

from ercot_das.readers.extracts import common, posted_aml
from ercot_das.readers.kit.records import Source

_STAGES = {"LSEGUNADJ": "load", "LSEGDL": "ndlal", "LSEGTL": "nlal", "LSEGUFE": "aml"}
COLUMNS = {
    "recorder": "SAVERECORDER",
    "save_channel": "SAVECHANNEL",
    "qse": "QSECODE",
    "lse": "REPCODE",
    "settlement_point_uid": "UIDSETLPOINT",
    "ufe_zone": "UFEZONECODE",
    "profile_id": "PROFILECODE",
    "loss_code": "LOSSCODE",
    "tdsp": "TDSPCODE",
}


def _determinants(family: str, source: Source) -> str:
    """What a SAVERECORDER may start with, and the table that it then fills."""
    if family == "LLS":
        stages = ", ".join(f"('{name}', '{stage}', 'ercot_segments')" for name, stage in _STAGES.items())
        return f"(from (values {stages}) as stages (name, determinant, fills))"
    return f"""(
        select name, determinant, 'market_totals' as fills from {source.current("ercot_determinants", "name")}
        where upper(name) <> '{posted_aml.RECORDER}'
        union all select '{posted_aml.RECORDER}', 'aml', 'ercot_aml')"""


def described(family: str, source: Source, cuts: str) -> str:
    """Each cut's header in our words. `cuts` is a table of `cut_id`, `uid` and `version_id`."""
    headers = f"""(
        select cuts.*, headers.* exclude (uid, version_id)
        from {cuts} as cuts
        left join (select uid, version_id, received_at as header_time, record_id as header_id, {", ".join(COLUMNS)}
                   from {source.stored("extract_output_headers")}
                   where family = '{family}' and not is_deleted) as headers using (uid)
        qualify row_number() over (partition by cut_id order by headers.version_id = cuts.version_id is true desc,
            header_time desc, header_id desc) = 1)"""
    stations = f"""(select settlement_point_uid, min(load_zone) as load_zone
        from {source.current("extract_stations", "station, start_date")} group by all)"""
    lse, qse, zone = (posted_aml.part("recorder", number) for number in (1, 2, 3))
    own_prefix = f"concat_ws('_', '{posted_aml.RECORDER}', lse, qse, '')"
    return f"""(
        select headers.* replace (coalesce(ufe_zone, 'U1') as ufe_zone,
                coalesce(lse, {lse}) as lse, coalesce(qse, {qse}) as qse),
            fills, determinant, determinant as stage,
            coalesce(split_part(version_id, ' ', 1), listed_type,
                if(fills = 'ercot_aml', {posted_aml.usual_run_type("save_channel")}, null)) as run_type,
            case when fills <> 'ercot_aml' then coalesce(point_name, load_zone, settlement_point_uid)
                when starts_with(recorder, concat(name, '_', lse, '_', qse, '_')) then recorder[len({own_prefix}) + 1:]
                else coalesce({zone}, point_name) end as settlement_point
        from {headers} as headers
        left join {common.listed_run_types(source)} using (save_channel)
        left join {common.settlement_point_names(source)} using (settlement_point_uid)
        left join {stations} using (settlement_point_uid)
        left join {_determinants(family, source)}
            on starts_with(upper(recorder), upper(name)) and not regexp_matches(recorder[len(name) + 1], '[A-Za-z0-9]')
        qualify row_number() over (partition by cut_id order by len(name) desc) = 1)"""
