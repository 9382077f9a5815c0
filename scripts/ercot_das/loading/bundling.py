"""Which of a command's files are read as one bundle, and in which order."""

from collections.abc import Callable, Iterable

from ercot_das.loading.job import Job
from ercot_das.readers.kit.limits import MIB
from ercot_das.readers.kit.records import Turn

_SMALL_FILE_BYTES, _BUNDLE_BYTES, _BUNDLE_FILES = 32 * MIB, 512 * MIB, 5_000


def bundles(jobs: Iterable[Job], is_new: Callable[[Job], bool]) -> list[list[Job]]:
    """Only a file whose content is new shares a bundle, since a repeat is held against the load that it repeats."""
    found: list[list[Job]] = []
    # For each kind, the bundle that can take more, and its size.
    filling: dict[object, tuple[list[Job], int]] = {}
    for job in sorted(jobs, key=lambda job: job.turn):
        kind = _kind(job)
        if kind and not is_new(job):
            kind = None
        bundle, size = filling.get(kind, ([], 0))
        # After the first turn, a file may look things up in those before it, so their order is kept.
        is_in_order = job.turn == Turn.FIRST or (found and bundle is found[-1])
        if not (bundle and is_in_order and size < _BUNDLE_BYTES and len(bundle) < _BUNDLE_FILES):
            bundle, size = [], 0
            found.append(bundle)
        bundle.append(job)
        if kind:
            filling[kind] = bundle, size + (job.blank.size_bytes or 0)
    return found


def _kind(job: Job) -> object:
    """What the files of a bundle have in common, or None for a file that is read alone."""
    if (
        job.blank.error
        or job.blank.place != job.blank.file_id
        or (job.blank.size_bytes or 0) > _SMALL_FILE_BYTES
    ):
        return None
    match, *others = job.matches
    # With semicolons, each file's numbers have to show their own decimal mark.
    if (
        others
        or match.sheet.title
        or match.header.delimiter == ";"
        or (job.table and not match.layout.is_own)
    ):
        return None
    return (
        (match.layout.name, match.header, match.sheet.parquet_types)
        if match.layout.can_bundle(match.header)
        else None
    )
