"""What a published run came to. It only adds up the run's marts."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path

from ercot_das.books.outcome import Move
from ercot_das.engine.options import Step
from ercot_das.workspace.parquet import Row, fetch, read_mart
from ercot_das.workspace.seals import Seals


@dataclass(frozen=True)
class Totals:
    """Over all of a run's days, in MWh. What its scope does not know is None, as is all where it has no load."""

    generation_mwh: Decimal | None
    unallocated_mwh: Decimal | None
    load_mwh: Decimal | None
    ndlal_mwh: Decimal | None
    nlal_mwh: Decimal | None
    ufe_mwh: Decimal | None
    aml_mwh: Decimal | None
    # What setting negative load to zero added.
    floored_mwh: Decimal
    estimated_mwh: Decimal


@dataclass(frozen=True)
class Settled:
    run_id: str
    folder: Path
    totals: Totals
    # The count of each kind in rpt_exceptions.
    exceptions: dict[str, int]
    # Of a true-up, the rows of rpt_true_up_readiness that fall short.
    unready: list[Row]
    steps: Sequence[Step] = field(default=(), repr=False)
    is_draft: bool = False
    # A line for each better run that this one has displaced as a day's latest.
    warnings: list[str] = field(default_factory=list)
    # The SHA-256 that `verify --seal` holds the run against.
    seal: str | None = None
    # For each input that was loaded and changed no figure, what the run took in its place.
    outranked: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Waiting:
    # A run type, or `accrual`.
    kind: str
    days: list[date]
    # A sentence for each thing to load.
    lacks: list[str]


@dataclass(frozen=True)
class Due:
    # The IDs of the runs that were due.
    run_ids: list[str]
    # How many more were left out, as no service history had been received by their cut-off.
    left_out: int
    settled: list[Settled]
    # Why each run that stopped did so. Those are still due.
    stopped: dict[str, str]
    # What cannot be settled until a file comes. That is no fault.
    waiting: list[Waiting] = field(default_factory=list)
    # The cost of each day and LSE whose latest run is new, against what stood before. Empty if no price is loaded.
    moved: list[Move] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return not self.stopped


def outcome(folder: Path, steps: Sequence[Step] = ()) -> Settled:
    mart = partial(read_mart, folder)
    stages = ", ".join(f"sum({name}_mwh) as {name}_mwh" for name in ("load", "ndlal", "nlal", "ufe", "aml"))
    [totals] = fetch(f"""
        from (select sum(generation_mwh) as generation_mwh, sum(unallocated_mwh) as unallocated_mwh
              from {mart("fct_ufe_intervals")}),
            (select {stages} from {mart("fct_tdsp_intervals")}),
            (select coalesce(sum(ndlal_mwh - load_mwh), 0) as floored_mwh
             from {mart("fct_load_segment_intervals")} where load_mwh < 0),
            (select coalesce(sum(load_mwh), 0) as estimated_mwh
             from {mart("fct_load_segment_intervals")} where method != 'actual')""")
    exceptions = fetch(f"select kind, count(*) as count from {mart('rpt_exceptions')} group by 1 order by 1")
    unready = fetch(f"""
        select operating_day, tdsp, with_data_count, esi_id_count, required_percent, mre
        from {mart("rpt_true_up_readiness")}
        where not is_ready and (select run_type from {mart("dim_runs")}) = 'true_up' order by all""")
    counts = {row["kind"]: row["count"] for row in exceptions}
    seal = Seals.of(folder.parent.parent).runs.get(folder.name)
    outranked = fetch(f"""select distinct subject, detail from {mart("rpt_exceptions")}
        where kind = 'outranked_input' order by all""")
    return Settled(
        folder.name,
        folder,
        Totals(**totals),
        counts,
        unready,
        steps,
        seal=seal.sha256 if seal else None,
        outranked={row["subject"]: row["detail"] for row in outranked},
    )
