"""Runs a command in its own process, for its wall time and peak memory."""

import subprocess
import sys
import time
from dataclasses import dataclass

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
    peak_gib: float
    output: str


def measure(module: str, *arguments: object) -> Measure:
    command = [sys.executable, "-m", module, *map(str, arguments)]
    started = time.perf_counter()
    done = subprocess.run([sys.executable, "-c", LAUNCHER, *command], capture_output=True, text=True)
    seconds = time.perf_counter() - started
    if done.returncode:
        raise SystemExit(f"{' '.join(command)} failed:\n{done.stdout}{done.stderr}")
    output, _, peak_bytes = done.stdout.rstrip().rpartition("\n")
    return Measure(seconds, int(peak_bytes) / 2**30, output)


def heading(title: str, ratio_to: str) -> None:
    print(
        f"\n## {title}\n\n| | Seconds | {ratio_to and f'Times {ratio_to}'} | Peak GiB |\n|---|--:|--:|--:|",
        flush=True,
    )


def row(label: str, seconds: float, base_seconds: float | None, peak_gib: float | None = None) -> None:
    ratio = f"{seconds / base_seconds:.2f}" if base_seconds else ""
    print(f"| {label} | {seconds:.1f} | {ratio} | {f'{peak_gib:.1f}' if peak_gib else ''} |", flush=True)
