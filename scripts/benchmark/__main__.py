import os
import platform
import tempfile
from pathlib import Path
from typing import Annotated

import duckdb
import typer

from benchmark import closing, loading, month_end, mornings, package, reporting, sealing, settling

STUDIES = {
    "day": settling.one_day,
    "frames": settling.frames,
    "smallest": settling.smallest,
    "month": settling.month,
    "history": settling.history,
    "polled": settling.polled,
    "report": reporting.by_history,
    "mornings": mornings.by_years_stored,
    "market-report": reporting.whole_market,
    "customers": reporting.customers,
    "package": package.night,
    "close": closing.a_month,
    "compare": month_end.compare,
    "page": month_end.page,
    "files": loading.many_files,
    "lse": loading.lse_drop,
    "zips": loading.daily_zips,
    "ams": loading.ams_extract,
    "csv": loading.one_day,
    "seals": sealing.whole_market,
}


def main(
    names: Annotated[
        list[str] | None, typer.Argument(help=f"Any of {', '.join(STUDIES)}; all by default.")
    ] = None,
    premises: Annotated[int, typer.Option(min=16_000, help="ESI IDs in the full-size market.")] = 8_000_000,
    folder: Annotated[
        Path, typer.Option(help="Keeps the markets for next time. Needs 50 GB at full size.")
    ] = Path("benchmark-data"),
) -> None:
    if unknown := set(names or []) - set(STUDIES):
        raise typer.BadParameter(f"There is no study {', '.join(sorted(unknown))}.")
    print(f"{os.cpu_count()} cores, {platform.machine()}, DuckDB {duckdb.__version__}. All data is invented.")
    folder.mkdir(parents=True, exist_ok=True)
    for name in names or STUDIES:
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            STUDIES[name](premises, folder.resolve(), Path(scratch).resolve())


typer.run(main)
