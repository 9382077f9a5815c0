"""The tiny, invented workspace of format 1 that every later release must open.

It is kept in `workspace_v1/`, and is never made again. For a new format, run this file in an empty folder
and keep the result beside it.
"""

import shutil
from pathlib import Path

from commands import ercot_das
from scenario import Scenario

VERSION_1 = Path(__file__).with_name("workspace_v1")
DAY = "2024-07-10"
AS_OF = "2024-07-15 06:00:00"


def copy_to(folder):
    return shutil.copytree(VERSION_1, folder / "workspace")


def make():
    """One home that uses 400 kWh an interval, with losses that bring it to 1 MWh, and 1.25 MWh of generation."""
    market = Scenario()
    market.represented("L1")
    market.losses(DAY, DAY, tlf=0.2, dlf=0.5)
    market.metered(1, DAY, 400)
    market.generation(DAY, 1.25)
    market.write(Path("invented"))
    for command in (
        ["load", "invented", "--received-at", "2024-07-11 06:00:00"],
        ["settle", "--from", DAY, "--to", DAY, "--run-id", "first", "--as-of", AS_OF],
    ):
        done = ercot_das(*command, "--workspace", "workspace")
        assert done.returncode == 0, done.stdout
    Path("workspace/.lock").unlink(missing_ok=True)
    Path("workspace/INVENTED.txt").write_text("Everything in this workspace is invented.\n")


if __name__ == "__main__":
    make()
