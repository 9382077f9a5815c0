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


def write_proxy_day_seeds(project: Path, variables: Mapping[str, object]) -> Path:
    """Build the weather models with the project's own profile and vars, and replace the package's seeds.

    Returns the folder of those seeds.
    """
    seeds = _installed_seeds(project)
    with turn, tempfile.TemporaryDirectory() as scratch, chdir(project):
        exported = Path(scratch) / "weather"
        exporting = {**variables, **export_to(exported, "proxy_day_input"), "attach_all": False}
        # dbt does not read the selectors of a package.
        arguments = ["--select", "+tag:proxy_day_input,package:ercot_das", "--vars", as_vars(exporting)]
        errors: list[str] = []

        def keep_error(event: Any) -> None:
            if event.info.level == "error":
                errors.append(event.info.msg)

        runner = dbtRunner(callbacks=[keep_error])
        done = runner.invoke(
            ["run", "--log-level", "none", "--no-use-colors", "--no-send-anonymous-usage-stats", *arguments]
        )
        forget_database()
        if not done.success:
            causes = "\n".join(errors) or done.exception
            raise UserError(f"dbt could not build the weather models of {project}:\n{causes}")
        write_seeds(exported, seeds)
    return seeds


def _installed_seeds(project: Path) -> Path:
    try:
        settings = yaml.safe_load((project / "dbt_project.yml").read_bytes())
    except (OSError, yaml.YAMLError) as error:
        raise UserError(f"{project} is not a dbt project: {error}") from None
    seeds = Path(project, settings.get("packages-install-path", "dbt_packages"), "ercot_das", "seeds")
    if not seeds.is_dir():
        raise UserError(f"{project} does not have ercot_das. Add it to packages.yml and run `dbt deps`.")
    return seeds.absolute()
