"""What a settlement run is asked to do."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from enum import StrEnum
from functools import cache

from ercot_das.arguments import check_days
from ercot_das.clock import now_utc
from ercot_das.errors import UsageError
from ercot_das.project import project_vars

MAX_DAYS = 1100
RUN_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,99}(?<!\.)")
# Windows takes these for devices, so no folder can have such a name.
_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?")
# What the IDs of `settle-due`'s runs hold, and those of its accruals.
DUE, ACCRUED = "_due_", "_accrued_"


class RunType(StrEnum):
    INITIAL = "initial"
    FINAL = "final"
    TRUE_UP = "true_up"
    RESETTLEMENT = "resettlement"


@cache
def setting_choices() -> dict[str, list[str]]:
    """The values that each setting takes, default first, as dbt_project.yml lists them."""
    return dict(project_vars()["settings"])


def check_settings(settings: Mapping[str, str]) -> None:
    choices = setting_choices()
    for name, value in settings.items():
        if name not in choices:
            raise UsageError(f"{name!r} is not a setting. The settings are {', '.join(choices)}.")
        if value not in choices[name]:
            raise UsageError(f"{name} cannot be {value!r}. It is one of {', '.join(choices[name])}.")


def is_of_the_routine(run_id: str) -> bool:
    return DUE in run_id or ACCRUED in run_id


def with_defaults(settings: Mapping[str, str]) -> dict[str, str]:
    return {name: choices[0] for name, choices in setting_choices().items()} | dict(settings)


@dataclass(frozen=True)
class Run:
    """Raises UsageError, in the user's words, for a request that makes no sense."""

    run_id: str
    from_day: date
    to_day: date
    run_type: RunType = RunType.INITIAL
    as_of_utc: datetime = field(default_factory=now_utc)
    settings: Mapping[str, str] = field(default_factory=dict)
    is_draft: bool = False
    # To re-perform a run: the files that it had, whether or not they have been withdrawn since.
    only_files: Sequence[int] | None = None

    def __post_init__(self) -> None:
        if not (self.from_day and self.to_day):
            raise UsageError("A run needs both a first and a last day.")
        if not RUN_ID.fullmatch(self.run_id):
            raise UsageError(
                f"{self.run_id!r} cannot be a run ID. Use up to 100 letters, digits, dots, dashes and "
                "underscores, starting with a letter or a digit and not ending with a dot."
            )
        # A run that an earlier release gave such a name can still be re-performed.
        if _DEVICE.fullmatch(self.run_id) and self.only_files is None:
            raise UsageError(f"{self.run_id!r} cannot be a run ID, as Windows keeps that name for a device.")
        check_days(self.from_day, self.to_day)
        if (days := (self.to_day - self.from_day).days + 1) > MAX_DAYS:
            raise UsageError(f"A run covers at most {MAX_DAYS:,} days, and this one has {days:,}. Split it.")
        check_settings(self.settings)

    @property
    def is_by_premise(self) -> bool:
        """Whether it has a row for each premise and day, as the macro `by_premise` decides."""
        settings = with_defaults(self.settings)
        return settings["esi_id_days"] == "always" or (
            settings["esi_id_days"] == "auto" and settings["scope"] != "market"
        )

    @property
    def dbt_vars(self) -> dict[str, object]:
        return {
            "run_id": self.run_id,
            "from_day": self.from_day,
            "to_day": self.to_day,
            "run_type": self.run_type,
            "as_of_utc": self.as_of_utc,
            "is_draft": self.is_draft,
            **self.settings,
            **({} if self.only_files is None else {"only_files": list(self.only_files)}),
        }
