"""What the loader has to say about a file, short of refusing it."""

from dataclasses import dataclass, field


@dataclass
class Remarks:
    # What was done, and is probably right.
    notes: list[str] = field(default_factory=list)
    # What is probably wrong. The ledger keeps these, and `--strict` refuses the file for them.
    warnings: list[str] = field(default_factory=list)
    # Whether it may mean something else in a bundle than alone. The loader then tries smaller bundles.
    must_be_alone: bool = False

    def add(self, remark: str, *, is_doubtful: bool) -> None:
        (self.warnings if is_doubtful else self.notes).append(remark)
