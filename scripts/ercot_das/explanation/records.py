"""Finds the stored records that a run used. The project's own macros choose among their versions."""

from datetime import date

from ercot_das.clock import interval_count
from ercot_das.errors import UserError
from ercot_das.explanation.figure import Figure
from ercot_das.sql import literal
from ercot_das.workspace.parquet import Row, read_input


class Records:
    def __init__(self, figure: Figure, esi_id: str) -> None:
        self._figure = figure
        self._files = figure.rows("dim_run_files")
        self._macros = figure.project.macros
        self._premise = f"esi_id = {literal(esi_id)}"
        history = self._received("service_history", self._premise)
        self._history = self._macros.current_versions(history, ["esi_id", "start_date"])

    def service_period(self) -> Row | None:
        return self._in_effect(self._history)

    def usage(self, day: date, channel: str) -> Row | None:
        where = f"{self._premise} and channel = {literal(channel)}"
        return self._first(self._meter_data("interval_usage", "operating_day", where, day))

    def read(self, *, covers_day: bool) -> Row | None:
        reads = self._meter_data("meter_reads", "start_date", self._premise)
        if covers_day:
            return self._in_effect(reads)
        return self._first(
            f"""(from {reads} as reads where stop_date <= {literal(self._figure.day)}
            order by stop_date desc, {self._macros.by_precedence("reads")} limit 1)"""
        )

    def profile(self, profile_id: str) -> Row | None:
        profile_type, weather_zone, *_ = map(literal, profile_id.split("_"))
        day = literal(self._figure.day)
        where = f"profile_type = {profile_type} and weather_zone = {weather_zone} and operating_day = {day}"
        return self._first(
            self._macros.current_versions(self._received("load_profiles", where), ["operating_day"])
        )

    def interval_on(self, day: date) -> int | None:
        """The interval of that day which stands for the figure's (R14), if the figure has one."""
        if self._figure.interval is None:
            return None
        [row] = self._figure.query(
            f"""from {self._figure.project.ref("int_interval_matches")}
            where interval_count = ? and interval_number = ? and proxy_interval_count = ?""",
            [interval_count(self._figure.day), self._figure.interval, interval_count(day)],
        )
        return int(row["proxy_interval_number"])

    def origin(self, record: Row) -> str:
        path = next(file["path"] for file in self._files if file["file_id"] == record["file_id"])
        return f"{path}, line {record['source_line']}"

    def _meter_data(self, table: str, day_column: str, where: str, day: date | None = None) -> str:
        versions = self._received(table, where, day)
        wrong = f"({self._macros.wrong_senders(versions, day_column, self._history)})"
        unused = f"({self._macros.unused_versions(versions, [day_column], wrong)})"
        return str(self._macros.without_displaced(versions, unused))

    def _received(self, table: str, where: str, day: date | None = None) -> str:
        """Copied once, as the macros read it often. A file that was loaded after the run does not count."""
        file_ids = [file["file_id"] for file in self._files if file["table_name"] == table]
        folder = self._figure.workspace.inputs / table
        if file_ids and not folder.is_dir():
            raise UserError(f"The records of an ESI ID are in {folder}, which is missing.")
        stored = read_input(table, self._figure.workspace.inputs, day=day)
        received = self._macros.received(stored, f"{where} and file_id in {file_ids}")
        self._figure.db.execute(f"create or replace temp table {table} as {received}")
        return table

    def _in_effect(self, periods: str) -> Row | None:
        days = f"(select date {literal(self._figure.day)} as operating_day)"
        return self._first(self._macros.in_effect(periods, [], days))

    def _first(self, relation: str) -> Row | None:
        return next(iter(self._figure.query(f"from {relation}")), None)
