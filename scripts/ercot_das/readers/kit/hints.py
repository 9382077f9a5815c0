"""What the user may say about a file, in place of the loader's guess."""

import io
from dataclasses import asdict, dataclass
from enum import StrEnum

from ercot_das.arguments import as_choice
from ercot_das.errors import UsageError


class DateOrder(StrEnum):
    MONTH_FIRST = "month-first"
    DAY_FIRST = "day-first"


class DecimalMark(StrEnum):
    POINT = "point"
    COMMA = "comma"


@dataclass(frozen=True)
class Hints:
    """Raises UsageError for a value that means nothing."""

    date_order: str | None = None
    decimal_mark: str | None = None
    encoding: str | None = None

    def __post_init__(self) -> None:
        if self.date_order is not None:
            as_choice(DateOrder, self.date_order)
        if self.decimal_mark is not None:
            as_choice(DecimalMark, self.decimal_mark)
        try:
            io.TextIOWrapper(io.BytesIO(), "utf-8" if self.encoding is None else self.encoding)
        except (LookupError, ValueError):
            raise UsageError(f"{self.encoding!r} is not an encoding, such as utf-8 or cp1252.") from None

    @property
    def given(self) -> dict[str, str]:
        return {name: str(value) for name, value in asdict(self).items() if value}
