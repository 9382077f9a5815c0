"""What `verify` found."""

from dataclasses import dataclass, field

from ercot_das.errors import Damage


@dataclass(frozen=True)
class Difference:
    """A figure that came out otherwise when its run was settled again. Without a column, it is a whole row."""

    mart: str
    key: dict[str, object]
    column: str | None
    published: object
    reperformed: object


@dataclass(frozen=True)
class Reperformed:
    run_id: str
    # For each mart that was compared, the count of its keys that differ.
    differing_rows: dict[str, int] = field(default_factory=dict)
    # The first few of each mart.
    differences: list[Difference] = field(default_factory=list)
    # Why it could not be settled again, or compared.
    error: str | None = None
    is_of_other_code: bool = False
    notes: list[str] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return not (self.error or self.differences)


@dataclass(frozen=True)
class Verified:
    damage: list[Damage]
    # None for the whole workspace.
    run_id: str | None = None
    # The run's, or else the workspace's last, which covers all the others.
    seal: str | None = None
    # Why the seal that was given does not hold.
    seal_fault: str | None = None
    files_checked: int = 0
    bytes_checked: int = 0
    # A sentence for each thing that it had no means to check.
    unchecked: list[str] = field(default_factory=list)
    # And for each that happened to the record, and is no fault.
    notes: list[str] = field(default_factory=list)
    reperformed: list[Reperformed] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return not (self.damage or self.seal_fault) and all(run.ok for run in self.reperformed)
