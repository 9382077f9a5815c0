"""Names the TDSP that sent a usage record, in the words that service_history uses for it."""

import re
from collections.abc import Mapping, Sequence

from ercot_das.readers.kit.records import Source
from ercot_das.sql import literal

_DUNS = re.compile(r"\d{9}(\w{4})?")


def sender_of(source: Source, column: str, names: Sequence[Mapping[str, str]]) -> str:
    """SQL for `sender`, from a column of DUNS numbers. `names` has each member's numbers, and any name beside them.

    A run drops a record whose sender is not the premise's TDSP. So a number that cannot be compared with
    service_history gives no sender, and the user is told.
    """
    if not any(names):
        return "null::varchar"
    mapped = {}
    if source.value(f"select count(*) from {source.peek('tdsp_duns')}"):
        mapped = dict(source.values(f"select (duns, tdsp) from {source.current('tdsp_duns', 'duns')}"))
    # Service history lends only its spelling of what the file itself says.
    in_history = f"select distinct tdsp from {source.peek('service_history')} where not is_deleted"
    known = {tdsp.upper(): tdsp for tdsp in source.values(in_history)}
    known_by_number = bool(known) and all(map(_DUNS.fullmatch, known))
    senders: dict[str, str | None] = {}
    for member, its_names in zip(source.members, names, strict=True):
        for duns, name in sorted(its_names.items()):
            candidates = [mapped.get(duns), known.get(duns), known.get(duns[:9]), known.get(name.upper())]
            tdsp = next(filter(None, candidates), duns if known_by_number else None)
            if senders.setdefault(duns, tdsp) != tdsp:
                member.remarks.must_be_alone = True
            if not tdsp:
                note = f"sender {duns} is not in tdsp_duns, so it is not checked against the TDSP"
                member.remarks.notes.append(note)
    cases = [f"when {literal(duns)} then {literal(tdsp)}" for duns, tdsp in senders.items() if tdsp]
    return f"case {column} {' '.join(cases)} end" if cases else "null::varchar"
