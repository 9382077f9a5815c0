"""Runs a command in its own process, for its wall time and peak memory."""

import subprocess
import sys
import time
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

# A process inherits its parent's peak memory, so the command is started from a small one, which reports.
LAUNCHER = """
import resource, subprocess, sys
status = subprocess.run(sys.argv[1:]).returncode
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))
sys.exit(status)
"""


@dataclass(frozen=True)
class Measure:
    seconds: float
    peak_gib: float = 0
    output: str = ""


def measure(program: str, *arguments: object) -> Measure:
    """The program is a full path, or one of this environment's such as `ercot-das`, started as a user starts it."""
    command = [str(Path(sys.executable).parent / program), *map(str, arguments)]
    started = time.perf_counter()
    done = subprocess.run([sys.executable, "-c", LAUNCHER, *command], capture_output=True, text=True)
    seconds = time.perf_counter() - started
    if done.returncode:
        raise SystemExit(f"{' '.join(command)} failed:\n{done.stdout}{done.stderr}")
    output, _, peak_bytes = done.stdout.rstrip().rpartition("\n")
    return Measure(seconds, int(peak_bytes) / 2**30, output)


def quickest(runs: Iterable[Measure]) -> Measure:
    return min(runs, key=lambda run: run.seconds)


def baseline(name: str, *arguments: object, times: int = 3) -> tuple[Measure, float]:
    """The quickest of several runs, without Python's start-up, and the total that it came to."""
    runs = [measure("python", "-m", "benchmark.baselines", name, *arguments) for _ in range(times)]
    seconds, total = min(tuple(map(float, run.output.split())) for run in runs)
    return replace(runs[0], seconds=seconds), total


def heading(title: str, ratio_to: str) -> None:
    print(
        f"\n## {title}\n\n| | Seconds | {ratio_to and f'Times {ratio_to}'} | Peak GiB |\n|---|--:|--:|--:|",
        flush=True,
    )


def row(label: str, measured: Measure, base: Measure | None = None) -> None:
    ratio = f"{measured.seconds / base.seconds:.2f}" if base else ""
    peak = f"{measured.peak_gib:.1f}" if measured.peak_gib else ""
    print(f"| {label} | {measured.seconds:.1f} | {ratio} | {peak} |", flush=True)
