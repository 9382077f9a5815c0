"""For each model, dbt does some things that this project has no use for. They would be a tenth of a small run."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from unittest.mock import patch

from dbt_common.events.base_types import BaseEvent, EventLevel
from dbt_common.events.event_manager import EventManager

# In the paths of dbt's own macros.
_UNUSED_FEATURES = re.compile(
    "clone|external|freshness|function|incremental|materialized_view|python|snapshot"
)


@contextmanager
def without_overhead(manifest: Any) -> Iterator[None]:
    """dbt wraps every macro anew for each model, and words its debugging messages though no log is kept."""
    macros = {
        package: {
            name: macro
            for name, macro in of_package.items()
            if package == "ercot_das" or not _UNUSED_FEATURES.search(macro.original_file_path)
        }
        for package, of_package in manifest.get_macros_by_package().items()
    }
    fire = EventManager.fire_event

    def fire_unless_debugging(
        manager: EventManager, e: BaseEvent, level: EventLevel | None = None, *more: Any, **options: Any
    ) -> None:
        if (level or e.level_tag()) != EventLevel.DEBUG:
            fire(manager, e, level, *more, **options)

    with (
        patch.object(manifest, "get_macros_by_package", lambda: macros),
        patch.object(EventManager, "fire_event", fire_unless_debugging),
    ):
        yield
