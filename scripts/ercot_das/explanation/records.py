"""Finds the stored records that a run used. The project's own macros choose among their versions."""

from datetime import date
from types import SimpleNamespace

from jinja2 import Environment

from ercot_das.clock import interval_count
from ercot_das.errors import UserError
from ercot_das.explanation.figure import Figure
from ercot_das.project import PROJECT_DIR
from ercot_das.sql import literal
from ercot_das.workspace.parquet import Row, read_input


class Records:
    def __init__(self, figure: Figure, esi_id: str) -> None:
        self._figure = figure
        self._files = figure.rows("dim_run_files")
        self._macros = _load_macros(as_of_utc=literal(figure.run.as_of_utc))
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
            f"select {self._macros.proxy_interval('target', interval_count(day))} as number "
            "from (values (?, ?)) as target (interval_number, interval_count)",
            [self._figure.interval, interval_count(self._figure.day)],
        )
        return int(row["number"])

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


def _load_macros(as_of_utc: str) -> SimpleNamespace:
    macros = SimpleNamespace(as_of_time=lambda: f"timestamp {as_of_utc}")
    for name in ("versions", "periods", "senders", "time"):
        source = (PROJECT_DIR / "macros" / f"{name}.sql").read_text(encoding="utf-8")
        vars(macros).update(vars(Environment().from_string(source).make_module({"ercot_das": macros})))
    # It only spares a large table some work, and needs dbt.
    macros.with_repeated_key = lambda relation, key: relation
    return macros
