"""The market participants to whom data is handed."""

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from enum import StrEnum
from hashlib import sha256
from urllib.parse import quote

from ercot_das.errors import UserError


class Role(StrEnum):
    """Each value is the column that names such a participant."""

    LSE = "lse"
    QSE = "qse"
    TDSP = "tdsp"
    MRE = "mre"
    RESOURCE_ENTITY = "resource_entity"


@dataclass(frozen=True, order=True)
class Participant:
    role: Role
    name: str

    @property
    def folder_name(self) -> str:
        """Percent-encoded, so that no name is a path."""
        return f"{self.role}_{quote(self.name, safe='').replace('.', '%2E')}"


def folder_names(known: Collection[Participant]) -> dict[Participant, str]:
    """Names that differ only in case would share a folder on Windows and macOS, so each gets a mark of its own."""
    alike = Counter(one.folder_name.lower() for one in known)
    return {
        one: one.folder_name
        + f"+{sha256(one.name.encode()).hexdigest()[:8]}" * (alike[one.folder_name.lower()] > 1)
        for one in known
    }


def require_known(wanted: Iterable[Participant], known: Collection[Participant], lacks: str) -> None:
    for participant in wanted:
        if participant not in known:
            names = {other.name.lower(): other.name for other in known if other.role == participant.role}
            hints = [names[name] for name in get_close_matches(participant.name.lower(), names, n=1)]
            hint = f" Did you mean {hints[0]!r}?" if hints else ""
            raise UserError(f"The {participant.role} {participant.name!r} has no {lacks}.{hint}")
