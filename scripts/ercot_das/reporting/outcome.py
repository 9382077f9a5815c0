"""What a folder of reports holds, and how it compares with ERCOT. It only adds up the reports."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from ercot_das.clock import days_in_words
from ercot_das.workspace.parquet import fetch, read_mart

NOT_WATCHED = (
    "The watch list leaves out {}, as the market is too large. "
    "`ercot-das report --set watch_most_premises=N` raises the limit."
)
_COMPARED_DAYS = ("rpt_ercot_variance_days", "rpt_ercot_aml_variance_days")


@dataclass(frozen=True)
class Comparison:
    # The count of each status, such as `agrees`.
    statuses: dict[str, int]
    is_ufe_on_trust: bool

    def __str__(self) -> str:
        return self.described(lambda status, count: f"{count:,} {status}")

    def described(self, each: Callable[[str, int], str]) -> str:
        counts = ", ".join(each(status, count) for status, count in self.statuses.items())
        trust = " UFE was taken from ERCOT's segments on trust, so it is not checked." * self.is_ufe_on_trust
        return counts and f"{counts}.{trust}"


@dataclass(frozen=True)
class Reported:
    folder: Path
    page: Path
    # The count of each report's rows.
    rows: dict[str, int]
    against_segments: Comparison
    against_posted_aml: Comparison
    # How many days lack the data for a true-up.
    unready_days: int
    warnings: list[str] = field(default_factory=list)
    # For each run type, the days that have ERCOT's figures and no run of ours.
    unmatched: dict[str, list[date]] = field(default_factory=dict)
    # The days that the watch list leaves out, as their market is too large.
    unwatched: list[date] = field(default_factory=list)


def outcome(folder: Path) -> Reported:
    counts = " union all ".join(
        f"select '{mart.name}' as name, count(*) as count from {read_mart(folder, mart.name)}"
        for mart in folder.glob("*/")
    )
    [unready] = fetch(f"""select count(distinct operating_day) as days
        from {read_mart(folder, "rpt_latest_true_up_readiness")} where not is_ready""")
    compared = " union all by name ".join(f"from {read_mart(folder, days)}" for days in _COMPARED_DAYS)
    unmatched = fetch(f"""select run_type, list(distinct operating_day order by operating_day) as days
        from ({compared}) where status = 'no_run' group by run_type order by run_type""")
    segments, posted_aml = (comparison(folder, days) for days in _COMPARED_DAYS)
    return Reported(
        folder,
        folder / "index.html",
        {row["name"]: row["count"] for row in fetch(f"{counts} order by name")},
        segments,
        posted_aml,
        unready["days"],
        unmatched={row["run_type"]: row["days"] for row in unmatched},
        unwatched=unwatched_days(folder),
    )


def watch_list_limits(folder: Path, settings: Mapping[str, str]) -> Iterator[str]:
    """What a reader must know before taking a short list for good news."""
    if unwatched := unwatched_days(folder):
        yield NOT_WATCHED.format(days_in_words(unwatched))
    if changed := ", ".join(f"{name}={value}" for name, value in settings.items()):
        yield f"The watch list was made with {changed}."


def unwatched_days(folder: Path) -> list[date]:
    rows = fetch(f"from {read_mart(folder, 'rpt_watched_days')} where not is_watched order by operating_day")
    return [row["operating_day"] for row in rows]


def unknown_premises(folder: Path) -> list[str]:
    """A warning, if the list of customers has premises that the service history lacks."""
    rows = fetch(f"""select esi_id, min(customer) as customer, count(*) over () as count
        from {read_mart(folder, "dim_customer_premises")} where not is_known group by esi_id order by esi_id limit 3""")
    if not rows:
        return []
    examples = ", ".join(f"{row['esi_id']} of {row['customer']!r}" for row in rows)
    return [
        f"service_history lacks {rows[0]['count']:,} of the premises in customers, which so cost nothing: "
        f"{examples}. dim_customer_premises has all, with is_known false."
    ]


def comparison(folder: Path, days: str) -> Comparison:
    found = fetch(f"""select status, count(*) as count, bool_or(ufe_source = 'ercot_segments') as is_on_trust
        from {read_mart(folder, days)} group by status order by status""")
    return Comparison(
        {row["status"]: row["count"] for row in found}, any(row["is_on_trust"] for row in found)
    )
