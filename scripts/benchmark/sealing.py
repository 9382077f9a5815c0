"""What the seals cost, and how long `verify` takes. It prints Markdown tables.

The machine's speed varies by more than sealing costs, so its share is timed within each command.
"""

import shutil
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from benchmark.markets import DAY, MARKET, Loaded
from benchmark.measure import heading, measure, quickest, row
from ercot_das.cli.application import main
from ercot_das.workspace import access, folder, seals

# All that a command does for the sake of seals: fingerprints, the chain, and its check of the record.
_SEALING = [
    (folder, "fingerprints"),
    (seals, "write_seal"),
    (seals, "finish_or_undo"),
    (access, "find_damage"),
]


def whole_market(premises: int, markets: Path, scratch: Path) -> None:
    full = Loaded.invent(replace(MARKET, premises=premises), markets).copy(scratch / "workspace")
    commands: dict[str, list[object]] = {}
    for suffix in ("parquet", "csv"):
        full.write_day(day := scratch / f"interval_usage.{suffix}")
        commands[f"`load` from {suffix}"] = ["load", day, "--workspace", scratch / suffix]
    commands["`settle`"] = ["settle", "--from", DAY, "--to", DAY, "--workspace", full.workspace]
    print(
        f"\n## Sealing a day of {premises:,} ESI IDs\n\n| | Seconds | Of them, seals | Added |\n|---|--:|--:|--:|"
    )
    for label, words in commands.items():
        timed = measure("python", "-m", __name__, *words)
        spent = float(timed.output.splitlines()[-1])
        print(
            f"| {label} | {timed.seconds:.1f} | {spent:.2f} | {spent / (timed.seconds - spent):.1%} |",
            flush=True,
        )

    files = [
        file
        for area in ("inputs", "published")
        for file in (full.workspace / area).rglob("*")
        if file.is_file()
    ]
    turns = [
        (
            measure(str(shutil.which("sha256sum")), *files),
            measure("ercot-das", "verify", "--workspace", full.workspace),
        )
        for _ in range(3)
    ]
    hashed, verified = (quickest(runs) for runs in zip(*turns, strict=True))
    heading(
        f"`verify` of {len(files)} files, {sum(file.stat().st_size for file in files) / 1e9:.1f} GB",
        "`sha256sum`",
    )
    row("`sha256sum`", hashed, hashed)
    row("`verify`", verified, hashed)
    row("`verify --reperform`", measure("ercot-das", "verify", "--workspace", full.workspace, "--reperform"))


def _run_command() -> None:
    """`ercot-das`, and then the seconds that it spent on seals."""
    spent: list[float] = []

    def timed(function: Callable[..., Any]) -> Callable[..., Any]:
        def call(*arguments: object, **options: object) -> Any:
            started = time.perf_counter()
            try:
                return function(*arguments, **options)
            finally:
                spent.append(time.perf_counter() - started)

        return call

    for module, name in _SEALING:
        setattr(module, name, timed(getattr(module, name)))
    try:
        main()
    finally:
        print(sum(spent))


if __name__ == "__main__":
    _run_command()
