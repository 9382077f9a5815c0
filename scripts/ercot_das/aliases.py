"""Keeps the imports of release 0.1.0 working. New code takes what it needs from `ercot_das` itself."""

import sys
from collections.abc import Callable, Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType
from typing import Any

# Each released module, and the modules that now hold its names.
MOVED = {
    "batches": ["settlement.batches"],
    "cli": ["cli.application"],
    "console": ["cli.console"],
    "dbt_driver": ["engine.dbt", "engine.options"],
    "demo": ["demo.build"],
    "host_project": ["settlement.host_project"],
    "invented": ["demo.inputs"],
    "loading.ledger": ["workspace.entries", "workspace.ledger"],
    "progress": ["cli.progress"],
    "proxy_days": ["settlement.proxy_days"],
    "record": ["workspace.runs", "settlement.record"],
    "reporting": ["reporting.build"],
    "resources": ["engine.resources"],
    "run": ["settlement.run"],
    "schedule": ["settlement.schedule"],
    "settlement": ["settlement.build"],
    "sql": ["workspace.parquet"],
    "summary": ["cli.summary"],
    "tables": ["workspace.tables"],
    "workspace": ["workspace.folder"],
}


def homes(module: str) -> list[ModuleType]:
    return [import_module(f"{__package__}.{home}") for home in MOVED[module.removeprefix(f"{__package__}.")]]


def forward(module: str) -> Callable[[str], Any]:
    """A `__getattr__` for a released module that is still there, and has lost some of its names."""

    def find(name: str) -> Any:
        # `from package import submodule` asks for the name first, and must not be led into an import cycle.
        is_submodule = "__path__" in vars(sys.modules[module]) and find_spec(f"{module}.{name}")
        for home in () if name.startswith("_") or is_submodule else homes(module):
            if hasattr(home, name):
                return getattr(home, name)
        raise AttributeError(f"module {module!r} has no attribute {name!r}")

    return find


class Finder(MetaPathFinder, Loader):
    """Asked last, for a released module that is no longer there."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        package, _, module = name.partition(".")
        return ModuleSpec(name, self) if package == __package__ and module in MOVED else None

    def exec_module(self, module: ModuleType) -> None:
        first, *others = homes(module.__name__)
        if others:
            vars(module)["__getattr__"] = forward(module.__name__)
        else:
            sys.modules[module.__name__] = first
