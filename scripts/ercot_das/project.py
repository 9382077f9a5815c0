"""Where the dbt project is: inside the installed package, or at the root of a checkout."""

from pathlib import Path

PACKAGE_DIR = Path(__file__).resolve().parent
_BUNDLED = PACKAGE_DIR / "dbt_project"

PROJECT_DIR = _BUNDLED if _BUNDLED.is_dir() else PACKAGE_DIR.parents[1]
PROJECT_PARTS = ("dbt_project.yml", "profiles.yml", "analyses", "macros", "models", "seeds", "tests/audits")
