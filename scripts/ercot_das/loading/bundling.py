"""Which of a command's files are read as one bundle, and in which order."""

from collections.abc import Iterable

from ercot_das.loading.contents import Contents
from ercot_das.loading.draft import Arrival
from ercot_das.readers.kit.limits import MIB
from ercot_das.readers.kit.records import Turn

Bundle = list[Arrival]

_SMALL_FILE_BYTES, _BUNDLE_BYTES, _BUNDLE_FILES = 32 * MIB, 512 * MIB, 5_000
# A bundle that has to be read apart is split into about this many.
_SPLIT = 8


def plan_bundles(arrivals: Iterable[Arrival], loaded: Contents) -> list[Bundle]:
    """Only a file whose content is new shares a bundle, since a repeat is held against the load that it repeats."""
    bundles: list[Bundle] = []
    # For each kind, the bundle that can take more, and its size.
    filling: dict[object, tuple[Bundle, int]] = {}
    hashes: set[str] = set()
    for arrival in sorted(arrivals, key=_turn):
        kind = _kind(arrival)
        if not kind or arrival.file.sha256 in hashes or loaded.same_as(arrival):
            bundles.append([arrival])
        else:
            bundle, size = filling.get(kind, ([], 0))
            # After the first turn, a file may look things up in those before it, so their order is kept.
            is_in_order = bundle and (_turn(arrival) == Turn.FIRST or bundle is bundles[-1])
            if not (is_in_order and size < _BUNDLE_BYTES and len(bundle) < _BUNDLE_FILES):
                bundle, size = [], 0
                bundles.append(bundle)
            bundle.append(arrival)
            filling[kind] = bundle, size + arrival.size_bytes
        if kind:
            hashes.add(arrival.file.sha256)
    return bundles


def split(bundle: Bundle) -> list[Bundle]:
    step = len(bundle) // _SPLIT or 1
    return [bundle[start : start + step] for start in range(0, len(bundle), step)]


def _turn(arrival: Arrival) -> Turn:
    return max((match.layout.turn for match in arrival.matches), default=Turn.FIRST)


def _kind(arrival: Arrival) -> object:
    """What the files of a bundle have in common, or None for a file that is read alone."""
    if arrival.is_read_again or arrival.size_bytes > _SMALL_FILE_BYTES:
        return None
    sheets = []
    for match in arrival.matches:
        # With semicolons, each file's numbers have to show their own decimal mark.
        if match.header.delimiter == ";" or (arrival.table and not match.layout.is_own):
            return None
        if not match.layout.can_bundle(match.header):
            return None
        sheets.append((match.layout.name, match.header, match.sheet.title, match.sheet.parquet_types))
    return tuple(sheets)
