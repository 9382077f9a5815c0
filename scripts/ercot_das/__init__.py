"""ERCOT load aggregation. Each command of `ercot-das` is a function here: see docs/python.md."""

import logging
import sys
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

from ercot_das import aliases
from ercot_das.errors import Damaged, UsageError, UserError

# dbt takes seconds to import, so a function or the type of its result is found only when it is first asked for.
_HOMES = {
    "load": "loading",
    "withdraw": "loading",
    "status": "inventory",
    "retire": "workspace",
    "settle": "settlement",
    "settle_due": "settlement",
    "settings": "settlement",
    "proxy_days": "settlement",
    "runs": "workspace",
    "verify": "verification",
    "seal": "verification",
    "report": "reporting",
    "diff": "books",
    "close": "books",
    "export": "workbook",
    "compare": "comparison",
    "post": "postings",
    "extract": "postings",
    "loss_factors": "postings",
    "explain": "explanation",
    "docs": "documentation",
    "demo": "demo",
    "Summary": "loading",
    "Withdrawn": "loading",
    "Status": "inventory",
    "Retired": "workspace",
    "Settled": "settlement",
    "Due": "settlement",
    "Settings": "settlement",
    "Diff": "books",
    "Closed": "books",
    "PublishedRun": "workspace",
    "Verified": "verification",
    "Sealed": "verification",
    "Reported": "reporting",
    "Exported": "workbook",
    "Compared": "comparison",
    "LossFactors": "postings",
    "Explanation": "explanation",
    "Demo": "demo",
}

if TYPE_CHECKING:
    from ercot_das.books.api import close, diff
    from ercot_das.books.outcome import Closed, Diff
    from ercot_das.comparison.api import Compared, compare
    from ercot_das.demo.api import demo
    from ercot_das.demo.build import Demo
    from ercot_das.documentation.api import docs
    from ercot_das.explanation.api import Explanation, explain
    from ercot_das.inventory.api import Status, status
    from ercot_das.loading.api import load, withdraw
    from ercot_das.loading.withdrawal import Withdrawn
    from ercot_das.postings.api import LossFactors, extract, loss_factors, post
    from ercot_das.reporting.api import report
    from ercot_das.reporting.outcome import Reported
    from ercot_das.settlement.api import proxy_days, settings, settle, settle_due
    from ercot_das.settlement.outcome import Due, Settled
    from ercot_das.settlement.settings import Settings
    from ercot_das.verification.api import seal, verify
    from ercot_das.verification.late_seals import Sealed
    from ercot_das.verification.outcome import Verified
    from ercot_das.workbook.api import Exported, export
    from ercot_das.workspace.api import Retired, retire, runs
    from ercot_das.workspace.entries import Summary
    from ercot_das.workspace.runs import PublishedRun

    __version__: str

__all__ = [
    "Closed",
    "Compared",
    "Damaged",
    "Demo",
    "Diff",
    "Due",
    "Explanation",
    "Exported",
    "LossFactors",
    "PublishedRun",
    "Reported",
    "Retired",
    "Sealed",
    "Settings",
    "Settled",
    "Status",
    "Summary",
    "UsageError",
    "UserError",
    "Verified",
    "Withdrawn",
    "__version__",
    "close",
    "compare",
    "demo",
    "diff",
    "docs",
    "explain",
    "export",
    "extract",
    "load",
    "loss_factors",
    "post",
    "proxy_days",
    "report",
    "retire",
    "runs",
    "seal",
    "settings",
    "settle",
    "settle_due",
    "status",
    "verify",
    "withdraw",
]


class _Package(ModuleType):
    def __getattr__(self, name: str) -> Any:
        if name == "__version__":
            return import_module("importlib.metadata").version("ercot-das")
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        function = getattr(import_module(f"{__name__}.{_HOMES[name]}.api"), name)
        # `demo` and `proxy_days` were released as modules, and still answer for those modules' names.
        for home in aliases.homes(name) if name in aliases.MOVED else ():
            vars(function).update(
                {key: value for key, value in vars(home).items() if not key.startswith("_")}
            )
        return function

    def __setattr__(self, name: str, value: object) -> None:
        """Importing one of those two modules must not hide the function."""
        if not (name in _HOMES and isinstance(value, ModuleType)):
            super().__setattr__(name, value)

    def __dir__(self) -> list[str]:
        return __all__


sys.modules[__name__].__class__ = _Package
sys.meta_path.append(aliases.Finder())
logging.getLogger(__name__).addHandler(logging.NullHandler())
