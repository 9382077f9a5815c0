"""Where the dbt project is: inside the installed package, or at the root of a checkout."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

PACKAGE_DIR = Path(__file__).resolve().parent
_BUNDLED = PACKAGE_DIR / "dbt_project"

PROJECT_DIR = _BUNDLED if _BUNDLED.is_dir() else PACKAGE_DIR.parents[1]
PROJECT_PARTS = (
    "dbt_project.yml",
    "profiles.yml",
    "selectors.yml",
    "analyses",
    "macros",
    "models",
    "seeds",
    "tests/audits",
)


@cache
def project_vars() -> dict[str, Any]:
    return dict(yaml.load((PROJECT_DIR / "dbt_project.yml").read_bytes(), yaml.CSafeLoader)["vars"])
