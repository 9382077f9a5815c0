"""Runs the product's commands as a user does."""

import io
import logging
import os
import shutil
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from types import SimpleNamespace

import pytest

from ercot_das.cli.application import main
from ercot_das.project import PROJECT_DIR, PROJECT_PARTS

ENVIRONMENT = os.environ | {"PYTHONPATH": str(PROJECT_DIR / "scripts"), "COLUMNS": "200", "NO_COLOR": "1"}
ERCOT_DAS = Path(sys.executable).with_name("ercot-das")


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
    return _run([ERCOT_DAS, *arguments], cwd, env)


def in_process(*arguments, cwd="."):
    """As `ercot_das`, where the process is not what is tested. It spares each command the seconds of starting dbt."""
    printed, log = io.StringIO(), logging.getLogger("ercot_das")
    with pytest.MonkeyPatch.context() as patch, redirect_stdout(printed), redirect_stderr(printed):
        patch.chdir(cwd)
        patch.setenv("COLUMNS", ENVIRONMENT["COLUMNS"])
        patch.setattr(sys, "argv", [str(word) for word in (ERCOT_DAS, *arguments)])
        # `main` takes the logger over, and later tests read it.
        patch.setattr(log, "handlers", [])
        patch.setattr(log, "propagate", True)
        with pytest.raises(SystemExit) as ended:
            main()
    log.setLevel(logging.NOTSET)
    return SimpleNamespace(returncode=ended.value.code, stdout=printed.getvalue())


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
