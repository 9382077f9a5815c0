"""Writes the two files in which dbt needs the marts listed, as neither a model nor a source can name a folder."""

from pathlib import Path

from ercot_das.project import PROJECT_DIR

MARTS = PROJECT_DIR / "models" / "marts"
_GATE = """\
-- In a package, every mart waits for this model, and it waits for all that an audit reads. `dbt build` skips a
-- model if an audit upstream of it fails, so one failed audit leaves all of the marts as they were.
-- `make generated` writes this file, from the drafts that there are.
-- One row.

{{ config(enabled=is_package(), access='protected', contract={'enforced': false}, tags='step') }}

DRAFTS

select {{ run_id() }} as run_id
"""
_PUBLISHED = """\
# `make generated` writes this file, from the marts that there are.
version: 2

sources:
  - name: published
    schema: "{{ target.schema ~ '_' if target.schema != 'main' }}ercot_das_published"
    description: The marts of every published run. Each table has the columns of the mart that it is named after.
    tables:
"""


def render() -> dict[Path, str]:
    drafts = sorted(path.stem for path in MARTS.glob("*/drafts/*.sql"))
    marts = sorted(path.stem for path in MARTS.glob("*/*.sql"))
    depends_on = "\n".join(f"-- depends_on: {{{{ ref('{name}') }}}}" for name in drafts)
    tables = "".join(f"      - name: {name}\n" for name in marts)
    return {
        MARTS / "int_audit_gate.sql": _GATE.replace("DRAFTS", depends_on),
        MARTS.parent / "sources" / "published.yml": _PUBLISHED + tables,
    }


if __name__ == "__main__":
    for path, text in render().items():
        path.write_text(text, encoding="utf-8")
