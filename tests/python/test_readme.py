"""The README's Smart Meter Texas walk-through, run as it is written, on an invented home and system load."""

import re
import subprocess
import textwrap
from datetime import date, timedelta
from pathlib import Path

import duckdb
import pytest
import xlsxwriter

from commands import ENVIRONMENT, ERCOT_DAS

pytestmark = pytest.mark.slow

README = Path(__file__).parents[2] / "README.md"
JULY = [date(2022, 7, 1) + timedelta(days) for days in range(31)]
# As a reader has it once the virtual environment is active.
PATH = f"{ERCOT_DAS.parent}:{ENVIRONMENT['PATH']}"


def write_export(path):
    """The home takes 12 kWh before noon and 24 kWh after it."""
    lines = [
        "ESIID,USAGE_DATE,REVISION_DATE,USAGE_START_TIME,USAGE_END_TIME,USAGE_KWH,"
        "ESTIMATED_ACTUAL,CONSUMPTION_SURPLUSGENERATION"
    ]
    clock = [f"{quarter // 4 % 24:02}:{quarter % 4 * 15:02}" for quarter in range(97)]
    lines += [
        f"'10443720000000001,{day:%m/%d/%Y},{day + timedelta(1):%m/%d/%Y} 06:30:00,"
        f"{clock[quarter]},{clock[quarter + 1]},{0.25 if quarter < 48 else 0.5},A,Consumption"
        for day in JULY
        for quarter in range(96)
    ]
    path.write_text("\n".join(lines) + "\n")


def write_native_load(path):
    """The system takes 48,000 MW before noon and 60,000 MW after it, shared equally by its zones."""
    zones = ["COAST", "EAST", "FWEST", "NORTH", "NCENT", "SOUTH", "SCENT", "WEST"]
    hours = [(day, hour) for day in JULY for hour in range(1, 25)]
    with xlsxwriter.Workbook(path) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(0, 0, ["Hour Ending", *zones, "ERCOT"])
        for row, (day, hour) in enumerate(hours, start=1):
            mw = 48_000 if hour <= 12 else 60_000
            sheet.write_row(row, 0, [f"{day:%m/%d/%Y} {hour:02}:00", *[mw / 8] * 8, mw])


def walk_through():
    section = README.read_text(encoding="utf-8").split("\n## From a Smart Meter Texas")[1].split("\n## ")[0]
    blocks = re.findall(r"^ *```sh\n(.*?)^ *```$", section, re.MULTILINE | re.DOTALL)
    return "".join(map(textwrap.dedent, blocks))


def test_the_walk_through_adds_both_losses_to_a_homes_day(tmp_path):
    """With the README's coefficients and base cases:

    Before noon the system's 12,000 MWh an interval are 1.00 of its average, and after noon 15,000 are 1.25.
        DLF = 0.035 * 1.00 + 0.004 + 0.012 / 1.00 = 0.051      TLF = 1.7% + 0.6% *  8,000 / 30,000 = 1.86%
        DLF = 0.035 * 1.25 + 0.004 + 0.012 / 1.25 = 0.05735    TLF = 1.7% + 0.6% * 20,000 / 30,000 = 2.1%
    So a day is 12 / 0.949 / 0.9814 + 24 / 0.94265 / 0.979 = 12.8845 + 26.0063 = 38.8908 kWh.
    """
    (tmp_path / "home").mkdir()
    write_export(tmp_path / "home" / "IntervalData.csv")
    write_native_load(tmp_path / "home" / "Native_Load_2022.xlsx")

    done = subprocess.run(
        ["bash", "-e", "-c", walk_through()],
        cwd=tmp_path,
        env=ENVIRONMENT | {"PATH": PATH},
        text=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )

    assert done.returncode == 0, done.stdout
    printed = re.findall(r"(2022-07-\d\d)\W+(\d+\.\d+)\W+(\d+\.\d+)", done.stdout.split("with_losses_kwh")[1])
    assert [(day, float(metered), float(with_losses)) for day, metered, with_losses in printed] == [
        (str(day), 36, pytest.approx(38.8908, abs=0.0001)) for day in JULY
    ]
    segments = duckdb.read_parquet(
        f"{tmp_path}/workspace/published/july/fct_load_segment_intervals/*.parquet"
    )
    assert segments.select("method, aml_mwh").distinct().fetchall() == [("actual", None)]
