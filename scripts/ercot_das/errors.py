"""Errors that the user can mend, shown as a message and never as a traceback."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

_FILES_SHOWN = 10


class UserError(Exception):
    """Refused input, a failed audit, or a workspace or machine that cannot be used. The exit status is 1."""


class AuditFailed(UserError):
    """A build that an audit stopped."""


class BuildFailed(UserError):
    """A build in which a query failed."""


class OutOfMemory(UserError):
    """A build that did not fit in the memory that it may use."""


class UsageError(UserError, ValueError):
    """A request that makes no sense, such as a first day after the last. The exit status is 2."""


@dataclass(frozen=True)
class Damage:
    """A file or a folder of a workspace that is not as it was stored."""

    path: Path
    kind: Literal["missing", "altered", "added"]
    remedy: str = ""
    detail: str = ""

    def __str__(self) -> str:
        state = {"missing": "is missing", "altered": "is altered", "added": "was added"}[self.kind]
        return ": ".join(filter(None, [f"{self.path} {state}", self.detail]))


class Damaged(UserError):
    """A workspace that lacks a file which the command needs, or has one that is altered or added."""

    def __init__(self, damage: Sequence[Damage]) -> None:
        super().__init__(damage)
        self.damage = list(damage)

    def __str__(self) -> str:
        lines = list(damage_lines(self.damage[:_FILES_SHOWN]))
        if more := self.damage[_FILES_SHOWN:]:
            lines.append(f"  ... and {len(more):,} more. `ercot-das verify` lists all.")
        return "\n".join(["The workspace is damaged:", *lines])


def damage_lines(damage: Sequence[Damage]) -> Iterator[str]:
    """Each remedy once, after the files that it is for."""
    for remedy in dict.fromkeys(found.remedy for found in damage):
        yield from (f"  {found}." for found in damage if found.remedy == remedy)
        yield f"    {remedy}"
