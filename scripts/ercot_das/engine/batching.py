"""Work that may not fit in memory is done a part at a time, and in smaller parts if that is not enough."""

import logging
from collections.abc import Callable, Sequence
from typing import TypeVar

from ercot_das.errors import OutOfMemory

log = logging.getLogger(__name__)

_Item = TypeVar("_Item")


def in_batches(
    items: Sequence[_Item],
    size: int,
    build: Callable[[Sequence[_Item], dict[str, object]], None],
    title: str = "",
) -> None:
    """`build` is given each batch, and any dbt vars that make it leaner. It leaves nothing behind if it fails.

    Work that has a title, and more than one batch, tells of each.
    """
    lean: dict[str, object] = {}
    count = len(items)
    while batch := items[:size]:
        if title and len(batch) < count:
            done = count - len(items)
            log.info("%s: %s to %s of %s", title, f"{done + 1:,}", f"{done + len(batch):,}", f"{count:,}")
        try:
            build(batch, lean)
        except OutOfMemory as error:
            if len(batch) > 1:
                size = (len(batch) + 1) // 2
            elif not lean:
                lean = {"threads": 1}
            else:
                raise OutOfMemory(
                    "Even the smallest part of this work, on one thread, needs more memory than it may use. "
                    f"Raise --memory-limit, and check that the disk has room to spill to.\n{error}"
                ) from error
            log.info("Memory ran short. Continuing %s", "on one thread" if lean else "in smaller parts")
        else:
            items = items[len(batch) :]
