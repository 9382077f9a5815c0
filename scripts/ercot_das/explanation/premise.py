"""The steps from a segment down to one premise's records."""

from datetime import date
from functools import partial

from ercot_das.clock import to_central
from ercot_das.errors import UserError
from ercot_das.explanation.figure import Figure
from ercot_das.explanation.records import Records
from ercot_das.explanation.steps import Section, Step
from ercot_das.workspace.parquet import Row
from ercot_das.workspace.tables import INTERVAL_COLUMNS

DAYS = "fct_esi_id_days"
REGISTRATION = ("lse", "settlement_point", "ufe_zone", "profile_id", "loss_code", "tdsp", "load_type")
PARAGRAPHS = {
    "ws_proxy": "11.4.3.1(1)",
    "nws_proxy": "11.4.3.2(1)",
    "scaled_profile": "11.4.2(3)",
    "default_profile": "11.4.2(4)",
}


class Premise:
    def __init__(self, figure: Figure, esi_id: str) -> None:
        self._figure, self._esi_id = figure, esi_id
        self._records = Records(figure, esi_id)
        self._subject = f"In the run {figure.run.run_id}, the ESI ID {esi_id!r}"
        self._period = self._registration()
        self._estimate = self._published("fct_esi_id_estimates")
        self._day = self._published(DAYS)
        self._method = self._estimate.get("method", "actual")
        self._has_interval_meter = self._period["profile_id"].split("_")[2] == "IDR"

    @property
    def segment(self) -> Row:
        return {"method": self._method} | {name: self._period[name] for name in REGISTRATION}

    @property
    def is_settled(self) -> bool:
        return bool(self._period["status"] == "active")

    def unsettled_section(self) -> Section:
        """The usage that puts a de-energized premise on the watch list."""
        steps = self._usage("R43", "Load", self._figure.day, "load")
        if read := self._records.read(covers_day=True):
            steps.append(
                self._input("R43", f"Read of {read['start_date']} to {read['stop_date']}", "kwh", read)
            )
        if not steps or self._period["status"] != "de_energized":
            raise UserError(
                f"{self._subject} is {self._period['status']} on {self._figure.day}, and so is not settled."
            )
        since = self._input("R1", f"De-energized since {self._period['start_date']}", None, self._period)
        note = "A premise that is not active is not settled, so this energy is in no LSE's load."
        return Section(
            f"ESI ID {self._esi_id}, de-energized", [since, *steps], {"esi_id": self._esi_id}, note
        )

    def section(self) -> Section:
        since = f"Active since {self._period['start_date']}"
        steps = [
            self._input("R1", since, None, self._period),
            *self._load(),
            *self._exports(),
            *self._totals(),
        ]
        note = "" if self._day else "For its own scale, losses and UFE, settle with --set esi_id_days=always."
        key = {"esi_id": self._esi_id, "method": self._method, "proxy_day": self._estimate.get("proxy_day")}
        return Section(f"ESI ID {self._esi_id}, {self._method}", steps, key, note)

    def _registration(self) -> Row:
        figure, period, subject = self._figure, self._records.service_period(), self._subject
        if not period:
            raise UserError(f"{subject} has no service period on {figure.day}.")
        if figure.lse and period["lse"] != figure.lse:
            raise UserError(f"{subject} belongs to the LSE {period['lse']!r} on {figure.day}.")
        return period

    def _published(self, mart: str) -> Row:
        return next(iter(self._figure.rows(mart, operating_day=self._figure.day, esi_id=self._esi_id)), {})

    def _load(self) -> list[Step]:
        if proxy_day := self._estimate.get("proxy_day"):
            paragraph, name = PARAGRAPHS[self._method], f"Load on the proxy day {proxy_day}"
            polled = Step(
                paragraph, name, None, "", "eps_readings", note="ERCOT polled the ESI ID on that day."
            )
            return self._usage(paragraph, name, proxy_day, "load") or [polled]
        if self._method != "actual" or not self._has_interval_meter:
            return self._profiled(PARAGRAPHS.get(self._method, "11.4.4.1(2)"))
        return self._usage("11.4.4(1)", "Load", self._figure.day, "load") or self._polled()

    def _exports(self) -> list[Step]:
        is_left = self._period["profile_id"].startswith("BUSIDRRQ_") and self._figure.rows(
            "rpt_exceptions", operating_day=self._figure.day, kind="exports_not_netted", subject=self._esi_id
        )
        name = "Exports (not subtracted)" if is_left else "Exports"
        return self._usage("R9", name, self._figure.day, "generation") if self._has_interval_meter else []

    def _usage(self, paragraph: str, name: str, day: date, channel: str) -> list[Step]:
        record, interval = self._records.usage(day, channel), self._records.interval_on(day)
        return [self._wide(paragraph, name, record, interval)] if record else []

    def _polled(self) -> list[Step]:
        mart = "fct_eps_esi_id_intervals"
        return [
            Step(
                "11.1.10(1)",
                f"Polled {row['channel']}",
                row["energy_mwh"],
                "MWh",
                mart,
                note=f"From the site {row['site_id']}. Its meters are in fct_eps_point_intervals.",
            )
            for row in self._figure.summed(mart, ["site_id", "channel"], esi_id=self._esi_id)
        ]

    def _profiled(self, paragraph: str) -> list[Step]:
        steps = []
        if self._method != "default_profile" and (
            read := self._records.read(covers_day=self._method == "actual")
        ):
            steps.append(
                self._input(paragraph, f"Read of {read['start_date']} to {read['stop_date']}", "kwh", read)
            )
            if self._method == "actual" and read["generation_kwh"]:
                steps.append(self._input("R6", "Exports in that read", "generation_kwh", read))
            if self._day:
                terms = {"read_kWh": self._day["read_kwh"], "CP_kWh": self._day["period_profile_kwh"]}
                scale = self._day["profile_scale"]
                steps.append(Step(paragraph, "Scale", scale, "", DAYS, "{read_kWh} / {CP_kWh}", terms))
        if profile := self._records.profile(self._period["profile_id"]):
            steps.append(self._wide(paragraph, "Load profile", profile, self._figure.interval))
        return steps

    def _totals(self) -> list[Step]:
        day, steps = self._day, []
        if self._estimate:
            estimate = self._estimate["estimated_mwh"]
            steps.append(
                Step("11.4.1(1)", "Estimate of the whole day", estimate, "MWh", "fct_esi_id_estimates")
            )
        if not day:
            return steps
        load = partial(Step, "11.4.5(1)", "L of the whole day", day["load_mwh"], "MWh", DAYS)
        if day["profile_scale"] is None:
            steps.append(load())
        else:
            terms = {
                "scale": day["profile_scale"],
                "LP_kWh": day["day_profile_kwh"],
                "exports": day["export_mwh"],
            }
            steps.append(load("{scale} * {LP_kWh} / 1000 - {exports}", terms))
        return steps + [
            Step(paragraph, f"{stage} of the whole day", day[f"{stage.lower()}_mwh"], "MWh", DAYS)
            for paragraph, stage in [("11.4.5(2)", "NDLAL"), ("11.4.5(3)", "NLAL"), ("11.4.6(1)", "AML")]
            if day[f"{stage.lower()}_mwh"] is not None
        ]

    def _wide(self, paragraph: str, name: str, record: Row, interval: int | None) -> Step:
        if interval is None:
            total = sum(record[column] or 0 for column in INTERVAL_COLUMNS)
            return self._input(paragraph, f"{name}, all intervals", "total", record | {"total": total})
        return self._input(paragraph, f"{name}, interval {interval}", INTERVAL_COLUMNS[interval - 1], record)

    def _input(self, paragraph: str, name: str, column: str | None, record: Row) -> Step:
        origin = self._records.origin(record)
        note = f"From {origin}, received {to_central(record['received_at']):%Y-%m-%d %H:%M %Z}."
        value, unit = (record[column], "kWh") if column else (None, "")
        return Step(paragraph, name, value, unit, origin, note=note)
