"""Names the TDSP that sent a usage record, in the words that service_history uses for it."""

import re
from collections.abc import Mapping

from ercot_das.readers.kit.records import Source
from ercot_das.sql import literal

_DUNS = re.compile(r"\d{9}(\w{4})?")


def sender_of(source: Source, column: str, names: Mapping[str, str]) -> str:
    """SQL for `sender`, from a column of DUNS numbers. `names` has each number, and any name beside it.

    A run drops a record whose sender is not the premise's TDSP. So a number that cannot be compared with
    service_history gives no sender, and the user is told.
    """
    if not names:
        return "null::varchar"
    db = source.db
    mapped = {}
    if source.value(f"select count(*) from {source.peek('tdsp_duns')}"):
        mapped = dict(db.execute(f"select duns, tdsp from {source.current('tdsp_duns', 'duns')}").fetchall())
    # Service history lends only its spelling of what the file itself says.
    in_history = f"select distinct tdsp from {source.peek('service_history')} where not is_deleted"
    known = {tdsp.upper(): tdsp for (tdsp,) in db.execute(in_history).fetchall()}
    known_by_number = bool(known) and all(map(_DUNS.fullmatch, known))
    cases = []
    for duns, name in sorted(names.items()):
        candidates = [mapped.get(duns), known.get(duns), known.get(duns[:9]), known.get(name.upper())]
        if tdsp := next(filter(None, candidates), duns if known_by_number else None):
            cases.append(f"when {literal(duns)} then {literal(tdsp)}")
        else:
            source.remarks.notes.append(
                f"sender {duns} is not in tdsp_duns, so it is not checked against the TDSP"
            )
    return f"case {column} {' '.join(cases)} end" if cases else "null::varchar"
