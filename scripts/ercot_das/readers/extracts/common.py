"""What the readers of ERCOT's extracts share: times, surrogate keys, and what a row says of its intervals."""

from ercot_das.readers.kit.intervals import day_text
from ercot_das.readers.kit.records import Source

DELETED_AT = "D_TIMESTAMP|DELETE_TIMESTAMP|DELETETIME"


class Times:
    """SQL for the time columns of one file. What cannot be read is passed on for the checks to refuse."""

    def __init__(self, source: Source, *names: str) -> None:
        self.text = source.text
        self.dates = source.dates(*map(source.text, names))
        # Tidying costs more than reading, and a cell that needs it is simply not as foreseen.
        self._cell = source.cell if self.dates.is_foreseen else source.text

    def clock(self, name: str) -> str:
        return f"({self.dates.wall_clock(self._cell(name))})"

    def stamp(self, name: str) -> str:
        if self.dates.is_foreseen:
            return self.clock(name)
        return day_text(self.clock(name), self.text(name))

    def stop(self, name: str) -> str:
        """A stop time in a day's last minute covers that day."""
        clock = self.clock(name)
        covered = f"if({clock}::time >= time '23:59', least({clock}::date, date '9999-12-30') + 1, {clock})"
        return day_text(covered, self.text(name))

    def deletion(self, row_time: str) -> str:
        """A select list for a `_DELETE` row, which takes effect after the row that it names."""
        after = f"{self.clock(row_time)} + interval 1 microsecond"
        cause = f"'{row_time.split('|')[0]}, the timestamp of the deleted row, is missing or is not a time'"
        return f"""true as is_deleted, greatest({self.clock(DELETED_AT)}, {after}) as received_at,
            source_line, content, coalesce(fault, if({after} is null, {cause}, null)) as fault"""


def with_esi_id(source: Source, query: str) -> str:
    """Add `esi_id` to rows that have `uid`."""
    known = f"select uid, esi_id from {source.current('extract_esi_ids', 'uid')}"
    source.db.execute(f"create temp table if not exists known_esi_ids as {known}")
    cause = "concat('UIDESIID ', uid, ' is in no ESIID table. Load that, then this file again')"
    return f"""select * replace (coalesce(fault, if(esi_id is null, {cause}, null)) as fault)
        from ({query}) left join known_esi_ids using (uid)"""


def intervals(source: Source) -> str:
    """A select list of a row's intervals, with its own total and count for the checks to hold them to."""
    stated = f"{source.cell('TOTAL')} as stated_total, {source.cell('INTERVALCOUNT')} as stated_count"
    return f"{stated}, {source.wide('int')}"


def interval_length_fault(seconds: str) -> str:
    """A `when` of a `case`."""
    return f"""when try_cast({seconds} as double) is distinct from 900 and {seconds} is not null
        then concat('its cut has ', {seconds}, ' seconds an interval, and 900 are needed')"""


def listed_run_types(source: Source) -> str:
    return f"(select save_channel, run_type as listed_type from {source.current('ercot_run_types', 'save_channel')})"


def settlement_point_names(source: Source) -> str:
    """A relation of `settlement_point_uid` and `point_name`. ERCOT's own table comes before the user's."""
    ercots, users = (source.current(f"{whose}_settlement_points", "uid") for whose in ("extract", "ercot"))
    return f"""(
        select uid as settlement_point_uid, coalesce(ercots.settlement_point, users.settlement_point) as point_name
        from {ercots} as ercots full join {users} as users using (uid))"""
