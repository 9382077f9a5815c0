"""Protocols 13.1.1(2) and (3): posts the loss factors of days that need not be settled, such as tomorrow."""

from pathlib import Path

from ercot_das.clock import days_between
from ercot_das.engine.dbt import export_to, open_dbt
from ercot_das.engine.options import Engine
from ercot_das.errors import UserError
from ercot_das.postings.delivery import delivering
from ercot_das.postings.files import Style, write_table
from ercot_das.settlement.run import Run
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.parquet import parquet_in

MART = "fct_loss_factor_intervals"
MONITOR = "int_loss_exceptions"


def write_loss_factors(workspace: Workspace, run: Run, out: Path, style: Style, engine: Engine) -> list[str]:
    """Returns what loss monitoring found. The caller holds the workspace's lock."""
    with workspace.scratch() as scratch, engine.resources.connect(scratch) as db:
        built = scratch / "built"
        with open_dbt(workspace, scratch, engine) as dbt:
            variables = run.dbt_vars | export_to(built, "loss_factors")
            dbt.build(["--select", f"+{MART}", f"+{MONITOR}"], variables)
        factors = db.sql(f"select * exclude (run_id) from {parquet_in(built / MART)}")
        with_tlf = factors.filter("factor_type = 'TLF' and loss_factor is not null").project("operating_day")
        if lacking := set(days_between(run.from_day, run.to_day)) - {day for (day,) in with_tlf.fetchall()}:
            raise UserError(
                f"No TLF on {min(lacking)}. Load the day's system_load for ERCOT, forecast or actual, "
                "and a base case whose on-peak and off-peak loads differ; or else its posted_tlf."
            )
        with delivering(out) as draft:
            write_table(factors, draft, f"loss_factors_{run.from_day}_{run.to_day}", style)
        findings = db.sql(f"from {parquet_in(built / MONITOR)} order by all").fetchall()
    return [f"{day} {subject}: {detail}" for day, _, subject, detail in findings]
