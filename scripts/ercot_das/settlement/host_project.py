"""Selects proxy days for another dbt project, which has ercot_das as a package and tables of its own."""

import tempfile
from collections.abc import Mapping
from contextlib import chdir
from pathlib import Path
from typing import Any

import yaml
from dbt.cli.main import dbtRunner

from ercot_das.engine.dbt import as_vars, export_to, forget_database, turn
from ercot_das.errors import UserError
from ercot_das.settlement.proxy_days import write_seeds

# dbt does not read the selectors of a package. These take in the project's own models and tests that the weather needs.
_WEATHER = (
    *("--select", "+tag:proxy_day_input,+package:ercot_das"),
    *("--indirect-selection", "cautious", "--exclude-resource-type", "unit_test"),
)


def write_proxy_day_seeds(project: Path, variables: Mapping[str, object]) -> Path:
    """Build the weather models with the project's own profile and vars, and replace the package's seeds.

    Returns the folder of those seeds.
    """
    seeds = _installed_seeds(project)
    with turn, tempfile.TemporaryDirectory() as scratch, chdir(project):
        exported = Path(scratch) / "weather"
        exporting = {**variables, **export_to(exported, "proxy_day_input"), "attach_all": False}
        # Without vars, and in a folder of its own, dbt's last parse still holds on the next night.
        manifest = _invoke(project, None, "parse")
        try:
            _invoke(project, manifest, "build", *_WEATHER, "--vars", as_vars(exporting))
        finally:
            forget_database()
        write_seeds(exported, seeds)
    return seeds


def _invoke(project: Path, manifest: Any, *arguments: str) -> Any:
    causes: list[str] = []

    def keep_cause(event: Any) -> None:
        if event.info.level == "error" or event.info.msg.startswith("Audit "):
            causes.append(event.info.msg)

    quiet = "--log-level", "none", "--no-use-colors", "--no-send-anonymous-usage-stats", "--no-write-json"
    runner = dbtRunner(manifest, callbacks=[keep_cause])
    done = runner.invoke([*arguments, *quiet, "--target-path", "target/proxy_days"])
    if not done.success:
        said = "\n".join(causes) or done.exception
        raise UserError(f"dbt could not build the weather models of {project}:\n{said}")
    return done.result


def _installed_seeds(project: Path) -> Path:
    try:
        settings = yaml.safe_load((project / "dbt_project.yml").read_bytes())
    except (OSError, yaml.YAMLError) as error:
        raise UserError(f"{project} is not a dbt project: {error}") from None
    seeds = Path(project, settings.get("packages-install-path", "dbt_packages"), "ercot_das", "seeds")
    if not seeds.is_dir():
        raise UserError(f"{project} does not have ercot_das. Add it to packages.yml and run `dbt deps`.")
    return seeds.absolute()
