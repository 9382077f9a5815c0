"""The settings that a workspace keeps in `settings.json`. A command's own options win over them."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields
from datetime import date, time

from ercot_das.arguments import Day, as_day, as_time, check_days
from ercot_das.errors import UsageError, UserError
from ercot_das.settlement.run import check_settings
from ercot_das.workspace.disk import write_whole
from ercot_das.workspace.folder import Workspace


@dataclass(frozen=True)
class Settings:
    # For `settle`, `settle-due` and `status`, as `--set` gives them.
    settings: dict[str, str] = field(default_factory=dict)
    # These three are for `settle-due` alone.
    accrue: bool = False
    cut_off: time = time()
    from_day: date | None = None

    @classmethod
    def of(cls, workspace: Workspace) -> "Settings":
        file = workspace.settings_file
        if not file.exists():
            return cls()
        try:
            match json.loads(file.read_bytes()):
                case dict(kept) if kept.keys() <= {each.name for each in fields(cls)}:
                    return cls().with_given(**kept)
            raise UsageError(f"It may hold only {', '.join(each.name for each in fields(cls))}.")
        except ValueError as error:
            raise UserError(
                f"{file} cannot be used: {error} Mend it, or run `{workspace.command('settings --clear')}`."
            ) from None

    def with_given(
        self,
        settings: Mapping[str, str] | None = None,
        accrue: bool | None = None,
        cut_off: time | str | None = None,
        from_day: Day | None = None,
    ) -> "Settings":
        if not isinstance(settings or {}, Mapping) or accrue not in (None, True, False):
            raise UsageError("`settings` has a value for each name, and `accrue` is true or false.")
        check_settings(settings or {})
        check_days(as_day(from_day), None)
        return Settings(
            self.settings | dict(settings or {}),
            self.accrue if accrue is None else accrue,
            self.cut_off if cut_off is None else as_time(cut_off),
            as_day(from_day) or self.from_day,
        )

    def save(self, workspace: Workspace) -> None:
        text = json.dumps(asdict(self) | {"cut_off": f"{self.cut_off:%H:%M}"}, indent=2, default=str)
        with workspace.scratch() as scratch:
            write_whole(workspace.settings_file, f"{text}\n".encode(), scratch)
