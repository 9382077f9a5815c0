"""Runs the product's commands in their own processes, as a user does."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

from typer.testing import CliRunner

from ercot_das.cli.application import app
from ercot_das.project import PROJECT_DIR, PROJECT_PARTS

ENVIRONMENT = os.environ | {"PYTHONPATH": str(PROJECT_DIR / "scripts"), "COLUMNS": "200", "NO_COLOR": "1"}


def _run(command, cwd=None, env=None):
    return subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env=ENVIRONMENT | (env or {}),
        text=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )


def ercot_das(*arguments, cwd=None, env=None):
    return _run([sys.executable, "-m", "ercot_das", *arguments], cwd, env)


def in_process(*arguments):
    """As `ercot_das`, where the process is not what is tested. It spares each command the seconds of starting dbt."""
    done = CliRunner().invoke(app, list(map(str, arguments)), env={"COLUMNS": "200"}, catch_exceptions=False)
    return SimpleNamespace(returncode=done.exit_code, stdout=done.output)


def python(program, *arguments):
    return _run([sys.executable, "-c", program, *arguments])


def dbt(*arguments, cwd):
    """Its log file, which no test reads, would cost a tenth of a build."""
    quiet = "--no-use-colors", "--log-level-file", "none"
    return _run([Path(sys.executable).with_name("dbt"), *arguments, *quiet], cwd)


def checkout(folder):
    """A copy of the dbt project, so that a test leaves the real one alone."""
    folder.mkdir(exist_ok=True)
    for part in PROJECT_PARTS:
        if (PROJECT_DIR / part).exists():
            (shutil.copytree if (PROJECT_DIR / part).is_dir() else shutil.copy)(
                PROJECT_DIR / part, folder / part
            )
    return folder
