"""The page of column-level lineage, by dbt-colibri."""

import json
import logging
from importlib.resources import files
from pathlib import Path

import sqlglot

# Not through its command line, which asks the network for a newer version.
from dbt_colibri.lineage_extractor.extractor import DbtColumnLineageExtractor
from dbt_colibri.report.generator import DbtColibriReportGenerator, inject_data_into_html
from sqlglot import exp

from ercot_das.documentation.columns import Artifact


def column_lineage(manifest: Artifact, catalog_file: Path, folder: Path) -> str:
    nodes = {
        node_id: node | {"compiled_code": _traceable(node["compiled_code"], node["schema"])}
        if node["resource_type"] == "model"
        else node
        for node_id, node in manifest["nodes"].items()
    }
    folder.mkdir()
    (folder / "manifest.json").write_text(json.dumps(manifest | {"nodes": nodes}))
    logging.getLogger("colibri").setLevel(logging.CRITICAL)
    extractor = DbtColumnLineageExtractor(str(folder / "manifest.json"), str(catalog_file))
    lineage = DbtColibriReportGenerator(extractor).build_full_lineage()
    # The page shows the SQL that runs, and not the rewritten one.
    for node_id in nodes.keys() & lineage["nodes"].keys():
        lineage["nodes"][node_id]["compiledCode"] = manifest["nodes"][node_id].get("compiled_code")
    lineage["lineage"] = {"edges": lineage["lineage"]["edges"]}
    template, page = files("dbt_colibri.report") / "index.html", folder / "index.html"
    inject_data_into_html(lineage, str(template), str(page), disable_telemetry=True)
    return page.read_text(encoding="utf-8")


def _traceable(sql: str, schema: str) -> str:
    """SQL with the same columns from the same inputs, without the two constructs that colibri cannot follow."""
    query = sqlglot.parse_one(sql, dialect="duckdb")
    # A report reads a mart from the published runs, and lineage should go on through the mart.
    for table in query.find_all(exp.Table):
        if table.db.endswith("ercot_das_published"):
            table.set("db", exp.to_identifier(schema))
    for join in list(query.find_all(exp.Join)):
        if join.is_semi_or_anti_join:
            join.pop()
    for unpivot in list(query.find_all(exp.Pivot)):
        wide, [value], [names] = unpivot.parent, unpivot.expressions, unpivot.fields
        assert wide is not None
        unpivot.pop()
        columns = ", ".join(column.unalias().sql() for column in names.expressions)
        long = exp.select("*", f"coalesce({columns}) as {value.name}", f"'' as {names.this.name}")
        wide.replace(long.from_(wide.copy()).subquery())
    return query.sql(dialect="duckdb")
